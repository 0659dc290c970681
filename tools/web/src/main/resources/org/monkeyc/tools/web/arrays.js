// Reads and writes Java's arrays of ints, a piece at a time, through the linear memory.
const PIECE = 32768;
let address = 0;

function piece(count) {
  address ||= page.exports.reserve(4 * PIECE);
  return new Int32Array(page.memory.buffer, address, count);
}

// The first `count` ints, good until the next call.
page.readInts = (array, count) => {
  const ints = count > PIECE ? new Int32Array(count) : piece(count);
  for (let start = 0; start < count; start += PIECE) {
    const part = piece(Math.min(PIECE, count - start));
    page.exports.copyOut(array, start, part.length, address);
    if (count > PIECE) ints.set(part, start);
  }
  return ints;
};

page.writeInts = (array, ints) => {
  for (let start = 0; start < ints.length; start += PIECE) {
    const part = ints.slice(start, start + PIECE);
    piece(part.length).set(part);
    page.exports.copyIn(array, start, part.length, address);
  }
};

page.imports.IntArrays = { fill: page.writeInts };
