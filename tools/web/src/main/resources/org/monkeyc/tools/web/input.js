// The keyboard, the mouse, fingers and gamepads. Events wait in a queue until the game's next update.
const { canvas, stage, picture } = page.window;
// The kinds are those of PageEvents.java.
const [KEY, REPEATED, TYPED, BUTTON, MOVED, TOUCHED, WHEEL] = [1, 2, 3, 4, 5, 6, 7];
// A game that is suspended or slow takes none for a while.
const MOST_EVENTS = 4096;
const FINGERS = 32;

const queue = [];
let taken = [];
let everFocused = document.hasFocus();
let clipboard = "";

function post(...event) {
  const last = queue.at(-1);
  if (event[0] === MOVED && last?.[0] === MOVED && last[1] === event[1]) queue.pop();
  if (queue.length < MOST_EVENTS) queue.push(event);
}

// A rehearsal ignores the player, and a program that has ended leaves the page to the browser.
function listen(target, names, listener) {
  for (const name of names.split(" ")) {
    target.addEventListener(name, (event) => page.isRehearsal || page.ended || listener(event), { passive: false });
  }
}

// mojo's codes, by a key's place on the keyboard, as on the desktop. Each run of names has consecutive codes.
const digits = (prefix) => [..."0123456789"].map((digit) => prefix + digit).join(" ");
const RUNS = {
  8: "Backspace Tab",
  13: "Enter",
  16: "ShiftLeft ControlLeft AltLeft",
  27: "Escape",
  32: "Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown",
  45: "Insert Delete",
  48: digits("Digit"),
  65: [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `Key${letter}`).join(" "),
  96: `${digits("Numpad")} NumpadMultiply NumpadAdd - NumpadSubtract NumpadDecimal NumpadDivide`,
  112: "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12",
  186: "Semicolon Equal Comma Minus Period Slash Backquote",
  219: "BracketLeft Backslash BracketRight Quote",
  // The second key of a code has the place 256 further on.
  269: "NumpadEnter",
  272: "ShiftRight ControlRight AltRight",
};
const places = new Map(
  Object.entries(RUNS).flatMap(([first, names]) => names.split(" ").map((name, index) => [name, +first + index])),
);
const held = new Set();

function key(place, down) {
  held[down ? "add" : "delete"](place);
  post(KEY, place, +down, place % 256);
}

function releaseAll() {
  for (const place of held) key(place, false);
}

function type(text) {
  for (const character of text) post(TYPED, character.codePointAt(0));
}

listen(window, "keydown keyup", (event) => {
  // An on-screen keyboard names no place.
  const place = places.get(event.code || event.key);
  const down = event.type === "keydown";
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  if (place && event.repeat) post(REPEATED, place % 256);
  else if (place) key(place, down);
  const prints = down && !isShortcut && [...event.key].length === 1;
  if (prints) type(event.key);
  // The browser keeps its shortcuts, and its keys for reloading, full screen and tools.
  const isForBrowser = (isShortcut && !/^(Arrow|Space)/.test(event.code)) || /^F(5|11|12)$/.test(event.code);
  if (prints || (place && !isForBrowser)) event.preventDefault();
  // macOS tells of no key that is let go while Command is down.
  if (event.key === "Meta") releaseAll();
});

listen(window, "focus", () => {
  everFocused = true;
});
// Keys that are let go elsewhere send the page no event.
listen(window, "blur", releaseAll);

function move(finger, { clientX, clientY }) {
  const box = canvas.getBoundingClientRect();
  const [x, y] = [((clientX - box.x) * picture.width) / box.width, ((clientY - box.y) * picture.height) / box.height];
  post(MOVED, finger, Math.floor(x) || 0, Math.floor(y) || 0);
}

// The browser's middle button is 1, and mojo's is 2.
const button = (event) => [0, 2, 1][event.button] ?? 3;

listen(stage, "mousedown", (event) => {
  focus();
  event.preventDefault();
  move(0, event);
  post(BUTTON, button(event), 1);
});
listen(window, "mouseup", (event) => post(BUTTON, button(event), 0));
listen(window, "mousemove", (event) => move(0, event));
listen(stage, "contextmenu", (event) => event.preventDefault());
listen(stage, "wheel", (event) => {
  event.preventDefault();
  post(WHEEL, -Math.sign(event.deltaY));
});

// The browser's name for each finger that is down. A new one takes the lowest free number.
const fingers = Array(FINGERS).fill(null);

listen(stage, "touchstart touchmove touchend touchcancel", (event) => {
  event.preventDefault();
  const starts = event.type === "touchstart";
  if (starts) focus();
  for (const touch of event.changedTouches) {
    const finger = fingers.indexOf(starts ? null : touch.identifier);
    if (finger < 0) continue;
    move(finger, touch);
    if (event.type === "touchmove") continue;
    fingers[finger] = starts ? touch.identifier : null;
    post(TOUCHED, finger, +starts);
  }
});

listen(window, "paste", (event) => {
  clipboard = event.clipboardData.getData("text");
});

// An on-screen keyboard shows while a field has the focus, and types into that.
const field = Object.assign(document.createElement("input"), { autocapitalize: "off", ariaLabel: "Keyboard" });
field.style = "position: absolute; opacity: 0; pointer-events: none";
listen(field, "input compositionend", (event) => {
  if (event.isComposing) return;
  type(field.value);
  field.value = "";
});

page.imports.EventQueue = {
  next() {
    taken = queue.shift() ?? [0];
    return taken[0];
  },
  part: (index) => taken[1 + index] ?? 0,
};
page.imports.Events = { isHidden: () => document.hidden, hasLostFocus: () => everFocused && !document.hasFocus() };

page.imports.Shell = {
  // Other schemes, such as javascript:, would run the text.
  openUrl(text) {
    const url = URL.parse(text, location.href);
    if (/^(https?|mailto):$/.test(url?.protocol)) open(url, "_blank", "noopener");
  },
  // A page cannot move the pointer.
  movePointer() {},
  clipboard: () => clipboard,
  setClipboard(text) {
    clipboard = text;
    navigator.clipboard?.writeText(text).catch(() => {});
  },
  showKeyboard(shown) {
    if (shown) stage.appendChild(field).focus();
    else field.remove();
  },
};

// The standard gamepad's button for each of mojo's, from JOY_A to JOY_MENU.
const PAD_BUTTONS = [0, 1, 2, 3, 4, 5, 8, 9, 14, 12, 15, 13, 10, 11, 16];
let pads = [];

page.imports.Gamepads = {
  poll() {
    try {
      pads = navigator.getGamepads().filter((pad) => pad);
    } catch {
      // The frame that holds the page does not allow them.
    }
    return pads.length;
  },
  buttons: (unit) => PAD_BUTTONS.reduce((bits, at, bit) => bits | (pads[unit].buttons[at]?.pressed << bit), 0),
  // The triggers are the buttons 6 and 7.
  axis: (unit, axis) =>
    (axis < 4 ? pads[unit].axes[axis] * (axis % 2 ? -1 : 1) : pads[unit].buttons[axis + 2]?.value) || 0,
};
