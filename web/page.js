// Starts the program, and stands between its window and the browser.

/** A graphics driver that has just failed gets this long to come back, in milliseconds. */
const RECOVERY_DELAY = 500;
/** A window that cannot be opened is tried this often in a row. */
const MOST_ATTEMPTS = 5;
/** Failures of the simulation count as a series while they are this close, in milliseconds. */
const FAILURE_MEMORY = 60_000;
/** After so many in a series the page gives up. */
const MOST_FAILURES = 4;

const DARK_WISH = matchMedia("(prefers-color-scheme: dark)");
const MOTION_WISH = matchMedia("(prefers-reduced-motion: reduce)");

const picker = /** @type {HTMLInputElement} */ (document.querySelector("input[type=file]"));
/** @type {Map<number, Colleague>} */
const jobWorkers = new Map();
/** @type {WebAssembly.Module} */
let program;
/** @type {Colleague} */
let simulation;
/** @type {Colleague} It takes the place of that one when the window is ready for it. */
let nextSimulation;
/** @type {HTMLCanvasElement} */
let canvas;
let lastWorker = 0;
let isContextLost = false;
let isPickingOverlay = false;

let attempts = 0;
let cannotKeep = false;
/** @type {number[]} When the simulation has failed, on the clock of `performance.now`. */
let failures = [];
/** @type {Map<string, Blob>} The saved runs that the simulation can be asked for, by name. */
const keptFiles = new Map();
/** @type {string | undefined} The window's state for the tests, as JSON. Firefox hides a `let` from them. */
var probe;

// Bytes that the program hands us lie in its memory, and must be copied before it goes on.
/** @type {PageHost} */
const host = {
  clock: () => performance.now() / 1000,
  dateNow: () => Date.now(),
  randomNumber: () => crypto.getRandomValues(new Uint32Array(1))[0],
  download: (name, bytes) => download(name, new Blob([bytes])),
  fileSize: (name) => givenFiles.get(name)?.size,
  readFile: readGivenFile,
  drawText,
  canFillScreen: () => Boolean(document.fullscreenEnabled),
  setTicks: sound.setTicks,
  playCurve: sound.playCurve,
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

  kept: keptText,

  keep(name, text) {
    try {
      localStorage.setItem(`hadronbox-${name}`, text);
      return true;
    } catch {
      return false;
    }
  },

  wishes: () =>
    JSON.stringify({
      languages: navigator.languages,
      light: !DARK_WISH.matches,
      reduced_motion: MOTION_WISH.matches,
    }),

  async setFullScreen(isWanted) {
    try {
      if (isWanted !== Boolean(document.fullscreenElement)) {
        await (isWanted ? document.documentElement.requestFullscreen() : document.exitFullscreen());
      }
    } catch {
      wasm_bindgen.noteFullScreen(Boolean(document.fullscreenElement));
      wasm_bindgen.showProblem("The browser has refused the full screen.");
    }
  },

  setProbe(json) {
    probe = json;
  },

  crash(message) {
    cover.fail(phrase("cover-failed").replace("{ $cause }", () => message));

    // The run may be the cause, so a reload must not go straight back to it.
    keepMark("", undefined);
  },

  restartSimulation() {
    simulation = nextSimulation;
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
    jobWorkers.get(worker)?.end();
    jobWorkers.delete(worker);
  },

  // Nobody else can reach a file on this device.
  pageAddress: () =>
    (location.protocol === "file:" && HOSTED_ADDRESS) || location.href.split("#")[0],
  isFramed: () => top !== window,

  async copyLink(address) {
    try {
      await navigator.clipboard.writeText(address);
      wasm_bindgen.showNews("The link is copied. Whoever opens it sees this gas at this time.");
    } catch {
      wasm_bindgen.showLink(
        address,
        "The clipboard has refused the link. Copy it from this field.",
      );
    }
  },

  openTab(address) {
    if (!open(address)) {
      wasm_bindgen.showLink(
        address,
        "The page around this one allows no new tab. Copy this link into one.",
      );
    }
  },

  mirror: (json) => mirror.follow(JSON.parse(json)),

  windowShown() {
    attempts = 0;
    cover.lift();

    // Its elements stand for it, to the Tab key and to a screen reader.
    setAttributes(canvas, { tabindex: "-1", "aria-hidden": true });
  },

  windowClosed() {
    cover.progress(0.9, "cover-interrupted");
    setTimeout(openWindow, RECOVERY_DELAY);
  },
};

/** @param {FromWorker} message */
function hear(message) {
  if (message.kind === "download") {
    download(message.name, message.blob);
  } else if (message.kind === "keep") {
    keepRun(message.slot, message.blob).catch(reportLossOfStorage);
  } else if (message.kind === "mark" && !cover.hasFailed) {
    keepMark(message.slot, message.mark).then(
      (isAnother) => (isAnother ? offerLeftRuns() : undefined),
      reportLossOfStorage,
    );
  } else if (!cover.hasFailed) {
    wasm_bindgen.wake();
  }
}

/** @param {FromWorker} message */
function hearSimulation(message) {
  if (message.kind === "crash") {
    recover(message.message);
  } else {
    hear(message);
  }
}

/**
 * The window stays, and a new simulation computes the run again. A run that fails twice is left.
 * @param {string} cause
 */
async function recover(cause) {
  simulation.end();
  failures = [
    ...failures.filter((time) => performance.now() < time + FAILURE_MEMORY),
    performance.now(),
  ];

  if (failures.length >= MOST_FAILURES || !canvas) {
    host.crash(cause);
    return;
  }

  const run = failures.length === 1 ? await ownRun() : undefined;
  const outcome = run
    ? "Your run has been brought back."
    : "Your run is under File, in Continue an earlier run.";
  await prepareSimulation();

  const json = run && (await handOver(run, nextSimulation));
  wasm_bindgen.recoverRun(json, `The simulation failed (${cause}). ${outcome}`);
}

/** Starts a simulation that can read all the runs on offer, and waits for its first snapshot. */
async function prepareSimulation() {
  beginVisit();
  nextSimulation = startSimulation(program, hearSimulation);

  await nextSimulation.firstBytes;
  await Promise.all([...keptFiles].map(([name, blob]) => giveKeptFile(nextSimulation, name, blob)));
}

/**
 * @param {Colleague} reader
 * @param {string} name
 * @param {Blob} blob If that cannot be read, the run is computed from its mark.
 */
function giveKeptFile(reader, name, blob) {
  keptFiles.set(name, blob);
  return reader.give(name, blob).catch(() => {});
}

/**
 * Lets a simulation read a kept run's file.
 * @param {KeptRun} run
 * @returns {Promise<string>} The JSON of the program's `KeptRun`.
 */
async function handOver(run, reader = simulation) {
  const file = run.blob && `kept run ${run.id}`;
  if (file && run.blob) {
    await giveKeptFile(reader, file, run.blob);
  }

  return JSON.stringify({
    slot: run.id || undefined,
    file,
    link: run.mark?.link,
    is_work: isWork(run),
    mark: run.mark,
    saved_at: run.savedAt / 1000,
  });
}

function reportLossOfStorage() {
  if (!cannotKeep) {
    cannotKeep = true;
    wasm_bindgen.showProblem(
      "This browser gives the page no room to keep your run. Save it before you leave.",
    );
  }
}

/**
 * On a new canvas, since one that has lost its graphics context may never get it back.
 * @param {string} [run] The JSON of the run that this tab has shown before a reload.
 */
function openWindow(run) {
  if (++attempts > MOST_ATTEMPTS) {
    host.crash(phrase("cover-no-graphics"));
    return;
  }

  canvas = document.createElement("canvas");
  document.getElementById("stage")?.replaceChildren(canvas);
  isContextLost = false;

  canvas.addEventListener("webglcontextlost", (event) => {
    isContextLost ||= event.target === canvas;
    wasm_bindgen.wake();
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => event.preventDefault(), { passive: false });

  wasm_bindgen.openWindow(location.hash, run);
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

async function offerLeftRuns() {
  // Where there is no storage, the first attempt to keep the run says so.
  const runs = await leftRuns().catch(() => []);

  const offers = await Promise.all(runs.map((run) => handOver(run)));

  if (!cover.hasFailed) {
    wasm_bindgen.offerRuns(`[${offers.join()}]`);
  }
}

/** Back and Forward bring the run that was left there, and a new address what it names. */
async function followHistory() {
  const run = await ownRun();

  if (run && run.id !== shownRun.id) {
    wasm_bindgen.resumeRun(await handOver(run));
  } else if (!run && location.hash) {
    wasm_bindgen.openLink(location.hash);
  }
}

function listen() {
  const tellVisibility = () => simulation.tell({ kind: "hidden", isHidden: document.hidden });
  document.addEventListener("visibilitychange", tellVisibility);
  tellVisibility();

  for (const wish of [DARK_WISH, MOTION_WISH]) {
    wish.addEventListener("change", () => wasm_bindgen.followWishes());
  }

  document.addEventListener("fullscreenchange", () =>
    wasm_bindgen.noteFullScreen(Boolean(document.fullscreenElement)),
  );
  addEventListener("popstate", followHistory);
  addEventListener("focus", offerLeftRuns);
  // Another tab may have written into the notebook.
  addEventListener("storage", () => wasm_bindgen.wake());
  picker.addEventListener("change", () => openFiles(picker.files, isPickingOverlay));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    openFiles(event.dataTransfer?.files, false);
  });
}

async function start() {
  cover.progress(LOADING_SHARE, "cover-unpacking");
  program = await unpackProgram();
  await wasm_bindgen({ module_or_path: program });

  cover.progress(0.85, "cover-filling");
  const run = await ownRun();
  await prepareSimulation();
  host.restartSimulation();

  cover.progress(0.95, "cover-graphics");
  holdRun(run?.id || undefined);
  listen();
  listenToKeyboard();
  openWindow(run && (await handOver(run)));
  await offerLeftRuns();
}

document.addEventListener("DOMContentLoaded", () => {
  if (!cover.hasFailed) {
    start().catch((error) => cover.fail(error.message));
  }
});
