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

const cover = {
  element: /** @type {HTMLElement} */ (document.getElementById("cover")),
  status: /** @type {HTMLElement} */ (document.getElementById("status")),
  bar: /** @type {HTMLProgressElement} */ (document.querySelector("progress")),
  hasFailed: false,

  /**
   * @param {number} share From 0 to 1.
   * @param {string} activity
   */
  progress(share, activity) {
    if (!cover.hasFailed) {
      cover.element.hidden = false;
      cover.bar.value = share;
      cover.status.textContent = activity;
    }
  },

  /**
   * Only the first failure is shown, since later ones follow from it.
   * @param {string} message
   */
  fail(message) {
    cover.progress(0, message);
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
  const update = "Use Chrome or Edge 98, Firefox 113, Safari 16.4, or a later one.";

  // The smallest module with a vector instruction: one function that splats a zero.
  const vectorModule = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15,
    11,
  ];

  if (typeof WebAssembly !== "object") {
    return `This browser has no WebAssembly, or it is switched off. ${update}`;
  }
  if (!WebAssembly.validate(new Uint8Array(vectorModule))) {
    return `This browser's WebAssembly has no vector instructions. ${update}`;
  }
  if (typeof DecompressionStream !== "function" || typeof Worker !== "function") {
    return `This browser is too old to unpack and run the program. ${update}`;
  }
  if (!document.createElement("canvas").getContext("webgl2")) {
    return (
      "This browser offers no WebGL2, which draws the gas. Switch on graphics acceleration in " +
      "its settings and reload the page, or try another browser."
    );
  }
  return undefined;
}

{
  const missing = missingFeature();
  if (missing) {
    cover.fail(missing);
  }
}
