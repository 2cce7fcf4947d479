// Hands the window its shortcuts wherever the focus is, and keeps the focus somewhere sensible. Tab
// is the browser's own, and so leads out of the page at both ends.

/** The window uses these keys, so the browser must not scroll or open its help for them. */
const OUR_KEYS = /^( |Arrow.*|Page.*|F1|F5)$/;
/** With Ctrl or ⌘: save, open, redo and undo. The browser keeps all others. */
const OUR_COMMANDS = /^[soyz]$/i;
/** A control that has the focus needs these itself. */
const KEYS_OF_CONTROLS = /^( |Enter|Arrow.*|Home|End)$/;

/** @returns {Section | undefined} The menu or the dialog that lies on top. */
function topSection() {
  return [...mirror.sections.values()].filter((section) => section.role !== "region").pop();
}

/**
 * Moves the focus into a menu or a dialog that has just opened, and off a control that has gone.
 * @param {Section[]} before All that there were.
 * @param {Twin | undefined} focused What had the focus.
 * @param {Section | undefined} home Where that was.
 */
function followFocus(before, focused, home) {
  const now = [...mirror.sections.values()];
  const opened = now.filter((section) => !before.includes(section));

  const top = topSection();
  if (top && opened.includes(top) && (top.opener || focused)) {
    top.opener ??= focused;
    (top.role === "dialog" ? top.controls.at(-1) : top.controls[0])?.element.focus({
      preventScroll: true,
    });
    return;
  }
  if (!focused || focused.element === document.activeElement) {
    return;
  }

  const leaders = (/** @type {Section[]} */ sections) =>
    sections.flatMap((section) => section.controls).filter((twin) => twin.widget.isLeading);
  const openers = before
    .filter((section) => !now.includes(section))
    .map((section) => section.opener);
  const namesakes = [...mirror.twins.values()].filter(
    (twin) => twin.isControl && twin.widget.label === focused.widget.label,
  );

  const heirs = [
    focused,
    ...leaders(opened),
    ...openers.reverse(),
    ...leaders(home ? [home] : []),
    ...namesakes,
    ...(home?.controls ?? []),
    ...now.flatMap((section) => section.controls),
  ];
  heirs
    .find((twin) => twin?.element.isConnected && !twin.element.disabled)
    ?.element.focus({ preventScroll: true });
}

/**
 * In a menu or a dialog, Tab and the arrows go round its controls. Escape leaves it.
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key was one of those.
 */
function movesWithinSection(event) {
  const section = topSection();
  const controls = section?.controls ?? [];
  const place = controls.findIndex((twin) => twin.element === event.target);

  const isArrow =
    section?.role === "group" &&
    /^Arrow(Up|Down)$/.test(event.key) &&
    !controls[place]?.widget.range;
  if (controls.length === 0 || (event.key !== "Tab" && !isArrow)) {
    return false;
  }

  const isBack = isArrow ? event.key === "ArrowUp" : event.shiftKey;
  const next = isBack ? Math.max(place, 0) - 1 : (place + 1) % controls.length;
  controls.at(next)?.element.focus({ preventScroll: true });
  return true;
}

/** @param {KeyboardEvent} event */
function takeKey(event) {
  const { key, code, shiftKey } = event;
  const target = /** @type {Element} */ (event.target);

  // The canvas hears only these, which change what the wheel does.
  if (/^(Control|Shift|Meta|Alt|AltGraph)$/.test(key) || event.isComposing) {
    return;
  }
  event.stopPropagation();

  if (movesWithinSection(event)) {
    event.preventDefault();
    return;
  }

  // Some keyboards need AltGr or Option for a bracket.
  const isSign = /^[^\p{L}\p{N}]$/u.test(key) && event.altKey;
  const command = (event.ctrlKey || event.metaKey) && !isSign;

  const isOfBrowser =
    /^(Tab|F11|F12)$/.test(key) ||
    (key === "F5" && !mirror.isProjector) ||
    (event.altKey && !isSign) ||
    (command && !OUR_COMMANDS.test(key));
  const isOfControl = target.matches(".field")
    ? key !== "Escape"
    : target.matches("button, input") && KEYS_OF_CONTROLS.test(key);

  if (!isOfBrowser && !isOfControl) {
    if (command || OUR_KEYS.test(key)) {
      event.preventDefault();
    }
    act({ kind: "key", key, code, shift: shiftKey, command });
  }
}

/** @param {ClipboardEvent} event What is pasted into a field is meant for that field. */
function takePaste(event) {
  event.stopPropagation();

  if (!(/** @type {Element} */ (event.target).matches?.(".field"))) {
    act({ kind: "paste", text: event.clipboardData?.getData("text") ?? "" });
  }
}

function listenToKeyboard() {
  addEventListener("keydown", takeKey, { capture: true });
  addEventListener("paste", takePaste, { capture: true });
  addEventListener(
    "pointerdown",
    () => {
      mirror.lastUsed = undefined;
    },
    { capture: true },
  );
}
