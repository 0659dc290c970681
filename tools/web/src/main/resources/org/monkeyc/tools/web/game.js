// What a game needs of the browser besides its canvas, input and sound.
const frames = new URLSearchParams(location.search).get("frames");
page.isRehearsal = /^[1-9]\d{0,8}$/.test(frames);
page.imports.Rehearsal = { isActive: () => page.isRehearsal, frames: () => frames };

page.imports.Dates = {
  split(millis, local, parts) {
    const date = new Date(millis - (local ? new Date(millis).getTimezoneOffset() * 60000 : 0));
    page.writeInts(parts, date.toISOString().match(/\d+/g));
  },
};

// The state that the browser would not store. It lasts until the page is closed.
let unsaved = null;

page.imports.Browser = {
  loadState(game) {
    try {
      return unsaved ?? localStorage.getItem(`monkeyc:${game}`) ?? "";
    } catch {
      return "";
    }
  },
  saveState(game, state) {
    try {
      localStorage.setItem(`monkeyc:${game}`, state);
      unsaved = null;
    } catch {
      if (unsaved === null) page.imports.page.warn("warning: this browser does not let the game save its state");
      unsaved = state;
    }
  },
  alert: (text) => alert(text),
  confirm: (text) => confirm(text),
};

// The name and the bytes of each data file whose first bytes fit a pattern.
page.dataThatStarts = (pattern) =>
  [...page.files]
    .filter(([, bytes]) => pattern.test(String.fromCharCode(...bytes.subarray(0, 12))))
    .map(([name, bytes]) => [name.replace("org/monkeyc/game/data/", ""), bytes]);
