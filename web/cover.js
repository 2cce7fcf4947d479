// The cover that is shown while the page loads, and whenever the page cannot go on.
// It is a script of its own, so that a browser that is too old for the others still runs it.

/**
 * Where the browser allows no storage, even a look at it throws.
 * @param {string} name
 */
function keptText(name) {
  try {
    return localStorage.getItem(`hadronbox-${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * There are none until the page is parsed. If a file looks at its storage any sooner, Chromium may give
 * it one that no other tab shares and that no reload keeps, and a notebook would be lost with it.
 * @param {string} key One of the preferences, which are lines of TOML.
 */
function preference(key) {
  const preferences = document.readyState === "loading" ? undefined : keptText("preferences");
  return preferences?.match(new RegExp(`^${key} = "?([^"\\n]*)`, "m"))?.[1];
}

let coverLanguage = "en";

/** @param {string} key In assets/languages. */
function phrase(key) {
  return COVER_PHRASES[coverLanguage][key];
}

const cover = {
  element: /** @type {HTMLElement} */ (document.getElementById("cover")),
  status: /** @type {HTMLElement} */ (document.getElementById("status")),
  bar: /** @type {HTMLProgressElement} */ (document.querySelector("progress")),
  hasFailed: false,

  /**
   * @param {number} share From 0 to 1.
   * @param {string} activity The key of its phrase.
   */
  progress(share, activity) {
    if (!cover.hasFailed) {
      cover.element.hidden = false;
      cover.bar.value = share;
      cover.status.textContent = phrase(activity);
    }
  },

  /**
   * Only the first failure is shown, since later ones follow from it.
   * @param {string} message
   */
  fail(message) {
    if (!cover.hasFailed) {
      cover.element.hidden = false;
      cover.status.textContent = message;
      cover.status.setAttribute("role", "alert");
      document.querySelector("main")?.setAttribute("inert", "");
    }
    cover.hasFailed = true;
    cover.bar.hidden = true;
    cover.status.className = "problem";
  },

  lift() {
    cover.element.hidden = !cover.hasFailed;
  },
};

/** @returns {string | undefined} What the browser lacks, and what to do about it. */
function missingFeature() {
  const update = phrase("cover-update");

  // The smallest module with a vector instruction: one function that splats a zero.
  const vectorModule = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15,
    11,
  ];

  if (typeof WebAssembly !== "object") {
    return `${phrase("cover-no-webassembly")} ${update}`;
  }
  if (!WebAssembly.validate(new Uint8Array(vectorModule))) {
    return `${phrase("cover-no-vectors")} ${update}`;
  }
  if (typeof DecompressionStream !== "function" || typeof Worker !== "function") {
    return `${phrase("cover-too-old")} ${update}`;
  }
  if (!document.createElement("canvas").getContext("webgl2")) {
    return phrase("cover-no-webgl");
  }
  return undefined;
}

/** Takes the link's language, or else the user's own, or else the browser's, as the window does. */
function dressCover() {
  coverLanguage =
    [location.hash.match(/[#&]lang=([^&]*)/)?.[1], preference("language"), ...navigator.languages]
      .map((tag) => tag?.toLowerCase().split(/[-_]/)[0] ?? "")
      .find((code) => Object.keys(COVER_PHRASES).includes(code)) ?? "en";

  const light = preference("projector") === "true" ? "true" : preference("light");
  const isLight = light ? light === "true" : !matchMedia("(prefers-color-scheme: dark)").matches;

  Object.assign(document.documentElement, {
    lang: coverLanguage,
    className: isLight ? "light" : "dark",
  });
  document.title = phrase("cover-title");
  /** @type {HTMLElement} */ (document.getElementById("motto")).textContent = phrase("cover-motto");
  cover.bar.setAttribute("aria-label", phrase("cover-loading"));
}

{
  dressCover();
  document.addEventListener("DOMContentLoaded", dressCover);
  cover.progress(0, "cover-loading");

  const missing = missingFeature();
  if (missing) {
    cover.fail(missing);
  }
}
