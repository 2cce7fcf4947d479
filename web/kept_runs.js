// Keeps each run in the browser's own storage, and remembers which of them this tab shows.
//
// A run's mark is small, and is in localStorage and in the tab's history. Its saved run is in
// IndexedDB under the same id. crates/core/src/live/keeping.rs describes the two.

/** @typedef {{ visit: string, savedAt: number, blob: Blob }} StoredRun Its id is `visit`. */
/** @typedef {{ id: string, savedAt: number, mark?: Mark, blob?: Blob }} KeptRun */

/** So many runs stay: of those with work in them, and of those that were only watched. */
const MOST_WORKED_ON = 20;
const MOST_WATCHED = 3;

/** The key of a mark, and the name of the lock that a tab holds on its run, start with this. */
const RUN_PREFIX = "hadronbox-run-";

/** Each simulation numbers its own runs, and this tells them from those of all others. */
let visit = "";

/** @type {{ id?: string, release?: () => void }} The run that this tab shows. */
let shownRun = {};

function beginVisit() {
  visit = `${Date.now()}-${Math.random()}`;
}

/** @param {string} slot A run that was continued has its old id as its slot. */
function idOf(slot) {
  return /^\d+$/.test(slot) ? `${visit}-${slot}` : slot;
}

/**
 * Does one thing to the saved runs. It fails where the browser allows no storage.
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

/**
 * @param {string} slot
 * @param {Blob} blob A saved run.
 */
async function keepRun(slot, blob) {
  await withStoredRuns((runs) => runs.put({ visit: idOf(slot), savedAt: Date.now(), blob }));
}

/**
 * Notes the last moment of the run that this tab shows.
 * @param {string} slot
 * @param {Mark | undefined} mark None if the tab shows a file of particles.
 * @returns {Promise<boolean>} Whether that is another run than before.
 */
async function keepMark(slot, mark) {
  const run = mark && { id: idOf(slot), savedAt: Date.now(), mark };
  const isAnother = run?.id !== shownRun.id;
  if (isAnother) {
    holdRun(run?.id);
  }

  try {
    history.replaceState(run, "");
  } catch {
    // A sandboxed frame has no history, and its run is still among the kept ones.
  }

  if (run && (run.mark.time > 0 || run.mark.is_work)) {
    localStorage.setItem(RUN_PREFIX + run.id, JSON.stringify(run));
  }
  return isAnother;
}

/**
 * Tells the other tabs that this run is not theirs to offer or to remove. The browser lifts the lock
 * when the tab ends, however it ends.
 * @param {string | undefined} id
 */
function holdRun(id) {
  shownRun.release?.();
  shownRun = { id };

  const held = new Promise((resolve) => {
    shownRun.release = () => resolve(undefined);
  });
  if (id) {
    navigator.locks?.request(RUN_PREFIX + id, () => held).catch(() => {});
  }
}

/** @returns {Promise<Set<string | undefined>>} The ids of the runs that any tab shows. */
async function shownIds() {
  const locks = await navigator.locks?.query().catch(() => undefined);
  const names = (locks?.held ?? []).map((lock) => lock.name?.replace(RUN_PREFIX, ""));
  return new Set([...names, shownRun.id]);
}

/** @returns {Promise<KeptRun[]>} The latest first, and none where the browser allows no storage. */
async function allKeptRuns() {
  /** @type {StoredRun[]} */
  const stored = await withStoredRuns((runs) => runs.getAll()).catch(() => []);

  /** @type {Map<string, KeptRun>} */
  const runs = new Map(stored.map(({ visit: id, savedAt, blob }) => [id, { id, savedAt, blob }]));
  for (const marked of storedMarks()) {
    runs.set(marked.id, { ...runs.get(marked.id), ...marked });
  }
  return [...runs.values()].sort((a, b) => b.savedAt - a.savedAt);
}

/** @returns {KeptRun[]} */
function storedMarks() {
  const marks = [];
  try {
    for (const key of Object.keys(localStorage).filter((key) => key.startsWith(RUN_PREFIX))) {
      marks.push(JSON.parse(localStorage[key]));
    }
  } catch {
    // The first attempt to keep a run says that there is no storage.
  }
  return marks;
}

/** @param {KeptRun} run Nobody knows that of a run without a mark, so it counts as work. */
function isWork(run) {
  return run.mark?.is_work ?? true;
}

/** @returns {Promise<KeptRun[]>} The runs that no tab shows. It removes the oldest of either kind. */
async function leftRuns() {
  const all = await allKeptRuns();
  const shown = await shownIds();
  const left = all.filter((run) => !shown.has(run.id));

  const surplus = [
    ...left.filter(isWork).slice(MOST_WORKED_ON),
    ...left.filter((run) => !isWork(run)).slice(MOST_WATCHED),
  ];
  for (const { id } of surplus) {
    localStorage.removeItem(RUN_PREFIX + id);
    await withStoredRuns((runs) => runs.delete(id));
  }
  return left.filter((run) => !surplus.includes(run));
}

/**
 * The run of the present entry in this tab's history. If another tab shows it, as after duplicating
 * a tab, it comes without its id, and so goes on as a copy.
 * @returns {Promise<KeptRun | undefined>}
 */
async function ownRun() {
  /** @type {KeptRun | null} */
  const noted = history.state;
  if (!noted?.mark) {
    return undefined;
  }

  const stored = (await allKeptRuns()).find((run) => run.id === noted.id);
  if (noted.id !== shownRun.id && (await shownIds()).has(noted.id)) {
    return { ...noted, id: "", blob: stored?.blob };
  }
  return stored?.mark && stored.savedAt >= noted.savedAt ? stored : { ...stored, ...noted };
}
