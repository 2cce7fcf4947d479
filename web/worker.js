// Every worker runs this, after wasm-bindgen's wrapper. Its first message gives it its role.

/** @type {Map<string, Blob | Bytes>} The files that the user has opened. */
const files = new Map();
/** @type {MessagePort[]} The simulation's ways to its helpers, or a helper's way to it. */
let ports = [];
let hasCrashed = false;

/** @param {FromWorker} message */
function tellPage(message) {
  postMessage(message, "bytes" in message ? [message.bytes.buffer] : []);
}

/** @param {Blob} blob */
function bytesOf(blob) {
  return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
}

/** WebKit may refuse every Blob to the worker of a page that was opened as a file. */
function tryBlobs() {
  try {
    bytesOf(new Blob(["x"]));
  } catch {
    tellPage({ kind: "blobs-unreadable" });
  }
}

// Bytes that the program hands us lie in its memory, and must be copied before it goes on.
/** @type {WorkerHost} */
const host = {
  clock: () => performance.now() / 1000,
  download: (name, bytes) => tellPage({ kind: "download", name, blob: new Blob([bytes]) }),
  fileSize(name) {
    const file = files.get(name);
    return file instanceof Blob ? file.size : file?.length;
  },
  report: (bytes) => tellPage({ kind: "report", bytes: bytes.slice() }),
  keepMark: (slot, json) => tellPage({ kind: "mark", slot, mark: json && JSON.parse(json) }),
  keepRun: (slot, bytes) => tellPage({ kind: "keep", slot, blob: new Blob([bytes]) }),
  sendOrder: (helper, bytes) => ports[helper].postMessage(bytes.slice()),

  readFile(name, offset, buffer) {
    const piece = files.get(name)?.slice(offset, offset + buffer.length) ?? new Uint8Array();
    const bytes = piece instanceof Blob ? bytesOf(piece) : piece;
    buffer.set(bytes);
    return bytes.length;
  },

  crash(message) {
    if (!hasCrashed) {
      hasCrashed = true;
      tellPage({ kind: "crash", message });

      // An empty answer has the simulation go on without its helpers.
      for (const port of ports) {
        port.postMessage(new Uint8Array());
      }
    }
  },
};

/**
 * Runs `action`, unless the program has crashed. Running out of memory throws without a panic.
 * @param {() => void} action
 */
function guarded(action) {
  try {
    if (!hasCrashed) {
      action();
    }
  } catch (error) {
    host.crash(String(error));
  }
}

/** Drives the simulation in short pieces, between which messages can arrive. */
class SimulationLoop {
  simulation = new wasm_bindgen.PageSimulation(ports.length);
  isHidden = false;
  /** Unlike a timer, a message to ourselves comes without a delay. */
  nudge = new MessageChannel();
  isNudged = false;
  timer = 0;

  constructor() {
    this.nudge.port2.onmessage = () => guarded(() => this.turn());

    ports.forEach((port, helper) => {
      port.onmessage = ({ data }) =>
        guarded(() => {
          this.simulation.stretch(helper, data);
          this.turnSoon();
        });
    });
    this.turnSoon();
  }

  /** @param {ToWorker} message */
  receive(message) {
    if (message.kind === "command") {
      this.simulation.command(message.bytes);
      this.turnSoon();
    } else if (message.kind === "taken") {
      this.simulation.taken();
    } else if (message.kind === "hidden") {
      this.isHidden = message.isHidden;
      this.turnSoon();
    }
  }

  turnSoon() {
    if (!this.isNudged) {
      this.isNudged = true;
      this.nudge.port1.postMessage(null);
    }
  }

  turn() {
    this.isNudged = false;
    clearTimeout(this.timer);

    // A hidden tab may be closed without another word, so its run is kept at once.
    const work = this.isHidden ? undefined : this.simulation.work();
    const keeping = this.simulation.keep(this.isHidden);
    const patience = work ?? keeping;

    if (patience === 0) {
      this.turnSoon();
    } else if (patience !== undefined) {
      this.timer = setTimeout(() => this.turnSoon(), 1000 * patience);
    }
  }
}

/**
 * @param {Role} role
 * @returns {(message: ToWorker) => void} What takes the page's messages from now on.
 */
function takeRole(role) {
  if (role === "simulation") {
    const loop = new SimulationLoop();
    return (message) => loop.receive(message);
  }

  if (role === "helper") {
    const helper = new wasm_bindgen.PageHelper();
    const [port] = ports;
    port.onmessage = ({ data }) => guarded(() => port.postMessage(helper.answer(data)));
    return () => {};
  }

  const answerer =
    role === "scan" ? { answer: wasm_bindgen.answerScan } : new wasm_bindgen.PageEncoder();
  return (message) => {
    if (message.kind === "job") {
      tellPage({ kind: "answer", bytes: answerer.answer(message.bytes) });
    }
  };
}

/** @type {Promise<(message: ToWorker) => void>} Messages wait for it, and keep their order. */
let receiver;

self.onmessage = (/** @type {MessageEvent<ToWorker>} */ { data: message }) => {
  if (message.kind === "start") {
    tryBlobs();
    ports = message.ports;
    receiver = wasm_bindgen({ module_or_path: message.module }).then(() => takeRole(message.role));
    receiver.catch((error) => host.crash(String(error)));
  } else if (message.kind === "file") {
    files.set(message.name, message.contents);
  } else {
    receiver.then((receive) => guarded(() => receive(message)));
  }
};
