// Keeps the run in the browser's own storage, from where the next visit offers it.

/** @typedef {{ visit: string, savedAt: number, blob: Blob }} KeptRun */

/** Older runs are removed. */
const MOST_KEPT_RUNS = 5;
/** Each visit has an entry of its own, so two tabs never overwrite each other. */
const VISIT = `${Date.now()}-${Math.random()}`;

/**
 * Does one thing to the stored runs. It fails where the browser allows no storage.
 * @template T
 * @param {(runs: IDBObjectStore) => IDBRequest<T>} act
 * @returns {Promise<T>}
 */
function withStoredRuns(act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("hadronbox", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("runs", { keyPath: "visit" });
    opening.onerror = () => reject(opening.error);

    opening.onsuccess = () => {
      const transaction = opening.result.transaction("runs", "readwrite");
      const request = act(transaction.objectStore("runs"));

      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** @param {Blob} blob A saved run. */
async function keepRun(blob) {
  await withStoredRuns((runs) => runs.put({ visit: VISIT, savedAt: Date.now(), blob }));
}

/** @returns {Promise<KeptRun[]>} The runs of other visits, the latest first. */
async function earlierRuns() {
  /** @type {KeptRun[]} */
  const all = await withStoredRuns((runs) => runs.getAll());
  const earlier = all.filter((run) => run.visit !== VISIT).sort((a, b) => b.savedAt - a.savedAt);

  for (const run of earlier.splice(MOST_KEPT_RUNS)) {
    await withStoredRuns((runs) => runs.delete(run.visit));
  }
  return earlier;
}
