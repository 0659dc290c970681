// Letter case, and the six charsets that every Java has.
const highestOf = (charset) => ({ "US-ASCII": 127, "ISO-8859-1": 255 })[charset];

function encode(text, charset) {
  const highest = highestOf(charset);
  if (highest) return Uint8Array.from(text, (letter) => (letter.charCodeAt(0) > highest ? 63 : letter.charCodeAt(0)));
  // Java writes a question mark for half a surrogate pair.
  if (charset === "UTF-8") return new TextEncoder().encode(text.replace(/\p{Cs}/gu, "?"));
  const marked = (charset === "UTF-16" && text ? "\ufeff" : "") + text.toWellFormed();
  const bytes = new DataView(new ArrayBuffer(2 * marked.length));
  for (let i = 0; i < marked.length; i++) bytes.setUint16(2 * i, marked.charCodeAt(i), charset === "UTF-16LE");
  return bytes;
}

function decode(bytes, charset) {
  const highest = highestOf(charset);
  if (highest) return Array.from(bytes, (code) => String.fromCharCode(code > highest ? 0xfffd : code)).join("");
  if (charset !== "UTF-16") return new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
  return new TextDecoder(bytes[0] === 255 && bytes[1] === 254 ? "UTF-16LE" : "UTF-16BE").decode(bytes);
}

const changeCase = (text, toUpper) => (toUpper ? text.toUpperCase() : text.toLowerCase());

// A letter whose capital is several letters has none of its own.
function changeCaseOfOne(code, toUpper) {
  const letters = [...changeCase(String.fromCodePoint(code), toUpper)];
  return toUpper && letters.length > 1 ? code : letters[0].codePointAt(0);
}

page.imports.text = { encode, decode, changeCase, changeCaseOfOne };
