// Makes the requests of brl.httprequest. Each starts when the program next gives way to the browser.

// A game asks a few times in a frame. A program that asks this often is waiting in a loop, and will never give way.
const POLLS_OF_A_LOOP = 50;

// Programs leave out the scheme, as people do. A path alone is one of the page's own server.
function addressOf(url) {
  const startsWithHost = /^(localhost|\[.*]|[\w-]+(\.[\w-]+)+)(:\d+|\/)|^www\./i.test(url);
  return startsWithHost ? `//${url}` : url;
}

function start(request, inBackground) {
  if (request.xhr || request.done) return;
  const xhr = new XMLHttpRequest();
  request.xhr = xhr;
  let timer;
  const wait = () => {
    clearTimeout(timer);
    if (!request.done) timer = setTimeout(() => xhr.abort(), Math.min(request.patience * 1000, 2 ** 31 - 1));
  };
  const finish = () => {
    request.done = true;
    request.received = xhr.responseText.length;
    wait();
  };
  try {
    xhr.open(request.verb, addressOf(request.url), inBackground);
    // Gives one character for each byte, which is the only binary form that a request in the foreground has.
    xhr.overrideMimeType("text/plain; charset=x-user-defined");
    for (const [name, value] of request.headers) xhr.setRequestHeader(name, value);
    xhr.onloadend = finish;
    xhr.onprogress = (event) => {
      request.received = event.loaded;
      wait();
    };
    wait();
    xhr.send(request.body);
  } catch {
    finish();
  }
}

page.imports.http = {
  open: (verb, url, patience) => ({ verb, url, patience, headers: new Map(), polls: 0, received: 0 }),
  header: (request, name, value) => request.headers.set(name.toLowerCase(), value),
  body(request, bytes) {
    request.body = bytes.slice();
  },
  send: (request) => queueMicrotask(() => start(request, true)),
  isWaiting(request) {
    if (++request.polls === POLLS_OF_A_LOOP) start(request, false);
    return !request.done;
  },
  status: (request) => request.xhr?.status || -1,
  abort(request) {
    request.done = true;
    request.xhr?.abort();
  },
  received: (request) => request.received,
  response: (request) => Uint8Array.from(request.xhr.responseText, (character) => character.charCodeAt(0)),
};
