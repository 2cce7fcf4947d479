// Files that the user opens, and files that the user saves.

/** The page itself reads only text files, and only workers can read without waiting. So it holds
 * a copy of a file up to this size, and of a larger one just enough to tell its kind. */
const LARGEST_COPY = 32 << 20;
const START_OF_A_FILE = 1 << 16;

/** @type {Map<string, { size: number, start: Uint8Array }>} The files of the latest choice. */
const givenFiles = new Map();

/**
 * Lets the window and the simulation read these files.
 * @param {File[]} files
 * @param {Colleague} simulation
 * @returns {Promise<string[]>} Their names, at least one, without those of hadron tables.
 */
async function giveFiles(files, simulation) {
  const starts = await Promise.all(
    files
      .map((file) => file.slice(0, file.size > LARGEST_COPY ? START_OF_A_FILE : file.size))
      .map((start) => start.arrayBuffer()),
  );
  givenFiles.clear();

  files.forEach((file, index) => {
    givenFiles.set(file.name, { size: file.size, start: new Uint8Array(starts[index]) });
  });
  await Promise.all(files.map((file) => simulation.give(file.name, file)));

  const isTable = (/** @type {ArrayBuffer} */ start) =>
    /^\[\[species\]\]/m.test(new TextDecoder().decode(start.slice(0, START_OF_A_FILE)));
  const others = files.filter((_, index) => !isTable(starts[index]));
  return (others.length > 0 ? others : [files[0]]).map((file) => file.name);
}

/** @type {Host["readFile"]} */
function readGivenFile(name, offset, buffer) {
  const { size, start } = givenFiles.get(name) ?? { size: 0, start: new Uint8Array() };
  if (offset >= start.length && offset < size) {
    throw new Error(`the page reads text files of at most ${LARGEST_COPY >> 20} MB`);
  }

  const piece = start.subarray(offset, offset + buffer.length);
  buffer.set(piece);
  return piece.length;
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
function download(name, blob) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(blob);
  link.click();

  // The browser may first ask the user where to put it.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}
