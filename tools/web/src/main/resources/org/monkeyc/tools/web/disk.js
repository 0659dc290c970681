// The page's disk. A game's is kept in the browser's storage, and any other program's lasts until the page is closed.
const [NONE, FILE, FOLDER] = [0, 1, 2];
const DATA = "/.data";
const PACKED = "org/monkeyc/game/";

// By path. A file has bytes, of which `length` are in use; a folder has none.
const entries = new Map([["/", { time: 0 }]]);
const unsaved = new Set();
let prefix = null;
let hasWarned = false;

const now = () => Math.floor(Date.now() / 1000);
const parentOf = (path) => path.slice(0, path.lastIndexOf("/")) || "/";
const type = (path) => (entries.has(path) ? (entries.get(path).bytes ? FILE : FOLDER) : NONE);
const contents = (entry) => entry?.bytes?.subarray(0, entry.length) ?? null;
const within = (folder) => [...entries.keys()].filter((path) => path.startsWith(folder.replace(/\/?$/, "/")));
const isData = (path) => `${path}/`.startsWith(`${DATA}/`);

// The stored value is the time, and for a file a space and a character for each byte.
function restore() {
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(`${prefix}/`))) {
    const [, time, text] = localStorage.getItem(key).match(/^(\d*)(?: (.*))?/s);
    const bytes = text === undefined ? null : Uint8Array.from(text, (character) => character.charCodeAt(0));
    entries.set(key.slice(prefix.length), { time, bytes, length: bytes?.length });
  }
}

function save() {
  try {
    for (const path of unsaved) {
      const entry = entries.get(path);
      const text = entry?.bytes ? ` ${Array.from(contents(entry), (byte) => String.fromCharCode(byte)).join("")}` : "";
      if (entry) localStorage.setItem(prefix + path, entry.time + text);
      else localStorage.removeItem(prefix + path);
    }
  } catch {
    if (!hasWarned) page.imports.page.warn("warning: this browser does not let the game keep its files");
    hasWarned = true;
  }
  unsaved.clear();
}

// Files are stored once the program has returned to the browser, so that many small writes cost one.
function changed(path) {
  if (prefix === null) return;
  if (!unsaved.size) queueMicrotask(save);
  unsaved.add(path);
}

function put(path, bytes) {
  if (!path || isData(path) || type(parentOf(path)) !== FOLDER || type(path) === FOLDER) return null;
  entries.set(path, { path, time: now(), bytes, length: bytes?.length });
  changed(path);
  return entries.get(path);
}

function createFolder(path, parents) {
  if (parents && path && type(path) === NONE) createFolder(parentOf(path), true);
  return type(path) === FOLDER || (type(path) === NONE && put(path, null) !== null);
}

page.prepare.push(async () => {
  const settings = new TextDecoder().decode(page.files.get(`${PACKED}settings`));
  const game = settings.match(/^MONKEYC_GAME_FOLDER=(.*)/m)?.[1];
  if (!game) return;
  prefix = `monkeyc:${game.replace(/\\(.)/g, "$1")}:`;
  try {
    restore();
  } catch {
    // Saving will fail too, and warn.
  }
  entries.set(DATA, { time: 0 });
  for (const [name, bytes] of page.files) {
    if (!name.startsWith(`${PACKED}data/`)) continue;
    const path = name.replace(`${PACKED}data`, DATA);
    entries.set(path, { time: 0, bytes, length: bytes.length });
    for (let folder = parentOf(path); !entries.has(folder); folder = parentOf(folder)) entries.set(folder, { time: 0 });
  }
});

page.imports.Disk = {
  type,
  createFolder,
  time: (path) => entries.get(path)?.time ?? -1,
  read: (path) => contents(entries.get(path)),
  create: (path, bytes) => put(path, bytes.slice()),
  write(file, position, bytes) {
    file.length = Math.max(file.length, position + bytes.length);
    if (file.length > file.bytes.length) {
      const larger = new Uint8Array(2 * file.length);
      larger.set(file.bytes);
      file.bytes = larger;
    }
    file.bytes.set(bytes, position);
    file.time = now();
    changed(file.path);
  },
  delete(path, recursive) {
    if (type(path) === NONE) return true;
    if (path === "/" || isData(path) || (!recursive && within(path).length)) return false;
    for (const doomed of [path, ...within(path)]) {
      entries.delete(doomed);
      changed(doomed);
    }
    return true;
  },
  list(path, recursive, hidden, folders) {
    const start = path === "/" ? 1 : path.length + 1;
    const found =
      type(path) === FOLDER ? within(path).filter((at) => at !== "/" && (folders || type(at) === FILE)) : [];
    const isListed = (name) => (recursive || !name.includes("/")) && (hidden || !/(^|\/)\./.test(name));
    // Slashes sort first, so that a folder's contents follow it.
    const names = found
      .map((at) => at.slice(start))
      .filter(isListed)
      .map((name) => name.replaceAll("/", "\0"));
    return names
      .sort()
      .map((name) => `${name.replaceAll("\0", "/")}\n`)
      .join("");
  },
};
