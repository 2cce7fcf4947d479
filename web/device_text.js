// Draws a line of text with the device's own fonts, where those of the program lack a character.

/** @type {PageHost["drawText"]} */
function drawText(text, width, size, ink) {
  const height = ink.length / width;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) {
    return;
  }

  // The first letter decides whether the line reads from the right.
  const isFromRight = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u.test(text);
  pen.direction = isFromRight ? "rtl" : "ltr";
  pen.font = `${size}px system-ui, sans-serif`;
  pen.textAlign = "left";
  pen.textBaseline = "middle";

  // A line that is wider than its room is narrowed.
  pen.fillText(text, 0, height / 2, width);

  const { data } = pen.getImageData(0, 0, width, height);
  for (let pixel = 0; pixel < ink.length; pixel++) {
    ink[pixel] = data[4 * pixel + 3];
  }
}
