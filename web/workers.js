// Starts the workers, and holds what they send until the window takes it.

/** More helpers would wait for the simulation, which alone sums their readings. */
const MOST_HELPERS = 6;

/** A worker, with the bytes that it has sent. */
class Colleague {
  /** @type {Bytes[]} */
  inbox = [];
  /** @type {Worker[]} They end with it. */
  helpers = [];
  readsBlobs = true;

  /**
   * @param {Role} role
   * @param {WebAssembly.Module} module
   * @param {MessagePort[]} ports
   * @param {(message: FromWorker) => void} listener It hears each message, after the inbox has it.
   */
  constructor(role, module, ports, listener) {
    // A page that was opened as a file may start a worker from a Blob, but from no other file.
    const scripts = ["wrapper", "worker"].map((id) => document.getElementById(id)?.textContent);
    const source = new Blob([scripts.join("\n")], { type: "text/javascript" });

    this.worker = new Worker(URL.createObjectURL(source));
    this.worker.onerror = (event) => listener({ kind: "crash", message: event.message });
    /** @type {Promise<void>} Fulfilled once the inbox has anything. */
    this.firstBytes = new Promise((resolve) => {
      this.worker.onmessage = (/** @type {MessageEvent<FromWorker>} */ { data: message }) => {
        if ("bytes" in message) {
          this.inbox.push(message.bytes);
          resolve();
        }
        this.readsBlobs &&= message.kind !== "blobs-unreadable";
        listener(message);
      };
    });

    this.worker.postMessage({ kind: "start", role, module, ports }, ports);
  }

  end() {
    for (const worker of [this.worker, ...this.helpers]) {
      worker.terminate();
    }
  }

  /**
   * Lets it read a file. It gets the bytes only if it must, since a file may have gigabytes.
   * @param {string} name
   * @param {Blob} blob
   */
  async give(name, blob) {
    await this.firstBytes;
    const contents = this.readsBlobs ? blob : new Uint8Array(await blob.arrayBuffer());
    this.tell({ kind: "file", name, contents });
  }

  /** @param {ToWorker} message */
  tell(message) {
    this.worker.postMessage(message);
  }
}

/**
 * Starts the simulation, with helpers on the other cores. One is left for drawing, unless there
 * are only two.
 * @param {WebAssembly.Module} module
 * @param {(message: FromWorker) => void} listener
 */
function startSimulation(module, listener) {
  const cores = navigator.hardwareConcurrency ?? 1;
  const helpers = cores <= 2 ? cores - 1 : Math.min(cores - 2, MOST_HELPERS);
  const ports = [];
  const workers = [];

  for (let helper = 0; helper < helpers; helper++) {
    const channel = new MessageChannel();
    workers.push(new Colleague("helper", module, [channel.port2], () => {}).worker);
    ports.push(channel.port1);
  }
  const simulation = new Colleague("simulation", module, ports, listener);
  simulation.helpers = workers;
  return simulation;
}
