// Turns the text at the end of this file back into the program. web/pack.py does the reverse.

/** The loading of the file takes this share of the progress bar. */
const LOADING_SHARE = 0.7;

/** @type {Bytes[]} */
const parts = [];
/** The licence notices of all that the program contains. */
let packedNotices = "";
/** The module of web/unpacker. */
let packedUnpacker = "";

/**
 * Five characters stand for four bytes, which makes the page 6% smaller than base64 does.
 * The digits run from "(" to "|". Two that are unsafe in a script have stand-ins.
 * @param {string} text
 * @returns {Bytes}
 */
function fromBase85(text) {
  const digits = text.replaceAll("~", "<").replaceAll("}", "\\");
  const zero = "(".charCodeAt(0);
  const words = new DataView(new ArrayBuffer(4 * Math.ceil(digits.length / 5)));

  for (let word = 0; 5 * word < digits.length; word++) {
    let value = 0;
    for (let place = 5 * word; place < 5 * word + 5; place++) {
      // A last group that is short is filled up with the highest digit.
      value = 85 * value + (place < digits.length ? digits.charCodeAt(place) - zero : 84);
    }
    words.setUint32(4 * word, value);
  }
  return new Uint8Array(words.buffer, 0, Math.floor((4 * digits.length) / 5));
}

/**
 * Each part of the packed program calls this as the browser reaches it.
 * @param {number} count How many parts there are.
 * @param {string} base85
 */
function addPart(count, base85) {
  parts.push(fromBase85(base85));
  document.currentScript?.remove();
  cover.progress((LOADING_SHARE * parts.length) / count, "cover-loading");
}

/** @param {string} base85 */
function addNotices(base85) {
  packedNotices = base85;
}

/** @param {string} base85 */
function addUnpacker(base85) {
  packedUnpacker = base85;
}

/** @param {string} base85 Of a gzip stream. */
function unzipped(base85) {
  const packed = new Blob([fromBase85(base85)]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
}

/** @returns {Promise<Bytes>} The parts together are one xz stream. */
async function unpackParts() {
  const { instance } = await WebAssembly.instantiate(await unzipped(packedUnpacker).arrayBuffer());
  const unpacker = /** @type {Unpacker} */ (instance.exports);

  const packed = parts.splice(0);
  unpacker.reserve(packed.reduce((length, part) => length + part.length, 0));

  let address = unpacker.address();
  for (const part of packed) {
    new Uint8Array(unpacker.memory.buffer).set(part, address);
    address += part.length;
  }

  const length = unpacker.unpack();
  return new Uint8Array(unpacker.memory.buffer, unpacker.address(), length);
}

/** @returns {Promise<WebAssembly.Module>} */
async function unpackProgram() {
  const bytes = await unpackParts().catch(() => undefined);

  if (!bytes?.byteLength) {
    throw new Error(phrase("cover-damaged"));
  }
  return WebAssembly.compile(bytes);
}

function unpackNotices() {
  return unzipped(packedNotices).blob();
}
