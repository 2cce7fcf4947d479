// Starts the program, and stands between its window and the browser.

/** The window uses these keys, so the browser must not scroll or leave the canvas for them. */
const OUR_KEYS = /^(Tab| |Arrow.*|Page.*|F1)$/;
/** A graphics driver that has just failed gets this long to come back, in milliseconds. */
const RECOVERY_DELAY = 500;
/** A window that cannot be opened is tried this often in a row. */
const MOST_ATTEMPTS = 5;
const PREFERENCES_KEY = "hadronbox-preferences";

const picker = /** @type {HTMLInputElement} */ (document.querySelector("input[type=file]"));
/** @type {Map<number, Colleague>} */
const jobWorkers = new Map();
/** @type {WebAssembly.Module} */
let program;
/** @type {Colleague} */
let simulation;
let lastWorker = 0;
let isContextLost = false;
let isPickingOverlay = false;
let attempts = 0;
let cannotKeep = false;
/** @type {string | undefined} The window's state for the tests, as JSON. */
let probe;

// Bytes that the program hands us lie in its memory, and must be copied before it goes on.
/** @type {PageHost} */
const host = {
  clock: () => performance.now() / 1000,
  dateNow: () => Date.now(),
  download: (name, bytes) => download(name, new Blob([bytes])),
  fileSize: (name) => givenFiles.get(name)?.size,
  readFile: readGivenFile,
  downloadNotices: async () => download("THIRD-PARTY-NOTICES.txt", await unpackNotices()),
  sendCommand: (bytes) => simulation.tell({ kind: "command", bytes: bytes.slice() }),
  sendJob: (worker, bytes) => jobWorkers.get(worker)?.tell({ kind: "job", bytes: bytes.slice() }),
  takeAnswer: (worker) => jobWorkers.get(worker)?.inbox.shift(),
  isContextLost: () => isContextLost,
  isProbed: () => new URLSearchParams(location.search).has("probe"),

  pickFile(isForOverlay) {
    isPickingOverlay = isForOverlay;
    picker.click();
  },

  // Where the browser allows no storage, even a look at it throws.
  keptPreferences() {
    try {
      return localStorage.getItem(PREFERENCES_KEY) ?? undefined;
    } catch {
      return undefined;
    }
  },

  keepPreferences(text) {
    try {
      localStorage.setItem(PREFERENCES_KEY, text);
    } catch {
      // The next visit starts with the simple view.
    }
  },

  setProbe(json) {
    probe = json;
  },

  crash(message) {
    cover.fail(`hadronbox has failed: ${message}. Reload the page, which offers your run again.`);
  },

  takeReport() {
    if (simulation.inbox.length === 1) {
      simulation.tell({ kind: "taken" });
    }
    return simulation.inbox.shift();
  },

  startWorker(role) {
    const worker = new Colleague(role, program, [], (message) => {
      if (message.kind === "crash") {
        worker.inbox.push(new Uint8Array());
      } else {
        hear(message);
      }
    });

    jobWorkers.set(++lastWorker, worker);
    return lastWorker;
  },

  stopWorker(worker) {
    jobWorkers.get(worker)?.worker.terminate();
    jobWorkers.delete(worker);
  },

  async copyLink(fragment) {
    const address = location.href.split("#")[0] + fragment;

    try {
      history.replaceState(null, "", address);
    } catch {
      // A sandboxed frame may not change its address, and the clipboard is enough.
    }

    try {
      await navigator.clipboard.writeText(address);
    } catch {
      // The window's frame must end before the browser's own dialog can stop the page.
      setTimeout(() => prompt("The browser keeps its clipboard closed. Copy this link:", address));
    }
  },

  windowShown() {
    attempts = 0;
    cover.lift();
  },

  windowClosed() {
    cover.progress(0.9, "The graphics were interrupted, and are starting again");
    setTimeout(openWindow, RECOVERY_DELAY);
  },
};

/** @param {FromWorker} message */
function hear(message) {
  if (message.kind === "download") {
    download(message.name, message.blob);
  } else if (message.kind === "keep") {
    keepRun(message.blob).catch(reportLossOfStorage);
  } else if (message.kind === "crash") {
    host.crash(message.message);
  } else if (!cover.hasFailed) {
    wasm_bindgen.wake();
  }
}

function reportLossOfStorage() {
  if (!cannotKeep) {
    cannotKeep = true;
    wasm_bindgen.showProblem(
      "This browser gives the page no room to keep your run. Save it before you leave.",
    );
  }
}

/** On a new canvas, since one that has lost its graphics context may never get it back. */
function openWindow() {
  if (++attempts > MOST_ATTEMPTS) {
    host.crash("the graphics do not start");
    return;
  }

  const canvas = document.createElement("canvas");
  document.querySelector("main")?.replaceChildren(canvas);
  isContextLost = false;

  canvas.addEventListener("webglcontextlost", () => {
    isContextLost ||= canvas.isConnected;
    wasm_bindgen.wake();
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => event.preventDefault(), { passive: false });
  canvas.addEventListener("keydown", (event) => {
    const savesOrOpens = (event.ctrlKey || event.metaKey) && /^[so]$/.test(event.key);
    if (savesOrOpens || OUR_KEYS.test(event.key)) {
      event.preventDefault();
    }
  });

  wasm_bindgen.openWindow(location.hash);
}

/**
 * Opens the first file, unless all are to be overlays. Any others are laid over its plots.
 * @param {FileList | null | undefined} list
 * @param {boolean} areOverlays
 */
async function openFiles(list, areOverlays) {
  const files = Array.from(list ?? []);
  picker.value = "";

  try {
    const names = files.length > 0 ? await giveFiles(files, simulation) : [];

    names.forEach((name, index) => {
      if (index === 0 && !areOverlays) {
        wasm_bindgen.openFile(name);
      } else {
        wasm_bindgen.layOver(name);
      }
    });
  } catch {
    wasm_bindgen.showProblem(`${files[0].name} cannot be read. Choose a file, and not a folder.`);
  }
}

async function offerEarlierRuns() {
  // Where there is no storage, the first attempt to keep the run says so.
  const runs = await earlierRuns().catch(() => []);

  runs.forEach((run, index) => {
    const name = `earlier run ${index + 1}`;
    simulation.tell({ kind: "file", name, blob: run.blob });
    wasm_bindgen.offerRun(name, run.savedAt);
  });
}

function listen() {
  const tellVisibility = () => simulation.tell({ kind: "hidden", isHidden: document.hidden });
  document.addEventListener("visibilitychange", tellVisibility);
  tellVisibility();

  addEventListener("hashchange", () => location.hash && wasm_bindgen.openLink(location.hash));
  picker.addEventListener("change", () => openFiles(picker.files, isPickingOverlay));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    openFiles(event.dataTransfer?.files, false);
  });
}

async function start() {
  cover.progress(LOADING_SHARE, "Unpacking");
  program = await unpackProgram();
  await wasm_bindgen({ module_or_path: program });

  cover.progress(0.85, "Filling the box");
  await new Promise((resolve) => {
    simulation = startSimulation(program, (message) => {
      hear(message);
      if (message.kind === "report") {
        resolve(undefined);
      }
    });
  });

  cover.progress(0.95, "Starting the graphics");
  listen();
  openWindow();
  await offerEarlierRuns();
}

document.addEventListener("DOMContentLoaded", () => {
  if (!cover.hasFailed) {
    start().catch((error) => cover.fail(error.message));
  }
});
