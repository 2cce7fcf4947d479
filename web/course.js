// Tells a course system, by SCORM 1.2, how long the page was open and whether a lesson was finished.
// Only the package for course systems has this script.

{
  /** @returns {CourseSystem | undefined} From the frames around this one, or around its opener. */
  const findSystem = () => {
    for (const start of [window, window.opener]) {
      for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
        try {
          if (frame.API) {
            return frame.API;
          }
        } catch {
          // A frame of another origin cannot be looked into.
        }
      }
    }
    return undefined;
  };

  const STATUS = "cmi.core.lesson_status";
  const system = findSystem();
  const openedAt = Date.now();

  if (system && String(system.LMSInitialize("")) === "true") {
    if (system.LMSGetValue(STATUS) === "not attempted") {
      system.LMSSetValue(STATUS, "incomplete");
    }

    const commit = () => {
      system.LMSSetValue(
        "cmi.core.session_time",
        new Date(Date.now() - openedAt).toISOString().slice(11, 19),
      );
      system.LMSCommit("");
    };
    commit();

    addEventListener(
      "hadronbox-finished",
      () => {
        system.LMSSetValue(STATUS, "completed");
        commit();
      },
      { once: true },
    );

    addEventListener(
      "pagehide",
      () => {
        commit();
        system.LMSFinish("");
      },
      { once: true },
    );
  }
}
