// Loads a program, runs it, and shows what it prints. The scripts that follow this one add to `page`.
const page = (() => {
  const output = document.getElementById("console");
  const progress = document.getElementById("progress");
  const root = document.documentElement;
  // Thrown to unwind a program that has ended.
  const ending = {};
  const collected = new FinalizationRegistry((held) => page.exports["teavm.reportGarbageCollectedValue"](...held));
  let unshown = "";
  let holds = 0;
  let depth = 0;

  function show() {
    if (unshown) {
      output.append(unshown);
      // A game may print in every frame, for hours.
      if (output.childNodes.length > 10000) output.firstChild.remove();
      output.scrollTop = output.scrollHeight;
      unshown = "";
    }
  }

  function warn(text) {
    show();
    const line = document.createElement("span");
    line.className = "error";
    line.textContent = `${text}\n`;
    output.append(line);
    // A report starts with its cause, and may be longer than a game leaves room for.
    output.scrollTop = line.offsetTop - output.offsetTop;
    console.error(text);
  }

  function end(status) {
    if (!page.ended) {
      page.ended = true;
      show();
      progress.hidden = true;
      root.dataset.status = status;
      for (const listener of page.onEnd) listener(status);
    }
  }

  function fail(message) {
    if (!page.ended) warn(message);
    end(1);
  }

  function reportTrap(error) {
    // Each browser has words of its own. Failures.java knows the kinds by their order here.
    const kinds = [/null/i, /bounds/i, /stack|recursion/i, /memory|large|too many/i];
    const isTrap = error instanceof WebAssembly.RuntimeError || /^(Range|Internal)Error$/.test(error?.name);
    try {
      page.exports.trapped(isTrap ? kinds.findIndex((kind) => kind.test(error.message)) : -1, `${error}`);
    } catch {
      // Unless memory has run out, this is the end that the report has asked for.
      fail(`runtime error: ${error}`);
    }
  }

  // Runs a function that calls into the program.
  function guard(task) {
    if (page.ended) return;
    depth++;
    try {
      task();
    } catch (error) {
      if (!page.ended) reportTrap(error);
    }
    if (--depth === 0) {
      show();
      if (holds === 0) end(0);
    } else if (page.ended) {
      throw ending;
    }
  }

  async function download(address) {
    try {
      const response = await fetch(address);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      const chunks = [];
      const reader = response.body.getReader();
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        chunks.push(next.value);
        progress.value += next.value.length;
      }
      return new Blob(chunks);
    } catch (error) {
      if (origin === "null" && error instanceof TypeError) {
        throw new Error("The program could not be downloaded: its frame's sandbox needs allow-same-origin.");
      }
      throw new Error(`${address.split("?")[0]} could not be downloaded: ${error.message}.`);
    }
  }

  function unpack(archive) {
    const view = new DataView(archive);
    let at = 0;
    const item = () => {
      const bytes = new Uint8Array(archive, at + 4, view.getUint32(at));
      at += 4 + bytes.length;
      return bytes;
    };
    while (at < archive.byteLength) page.files.set(new TextDecoder().decode(item()), item());
  }

  function hasWasmGc() {
    // A module with a struct type, and a function type that takes an exception.
    const probe = [0, 97, 115, 109, 1, 0, 0, 0, 1, 7, 2, 95, 0, 96, 1, 105, 0];
    return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(probe));
  }

  // TeaVM's own script is there only if the program's Java code needs it.
  function instantiate(code) {
    if (typeof TeaVM === "undefined") return WebAssembly.instantiate(code, page.imports);
    const installImports = (imports) => Object.assign(imports, { ...page.imports, ...imports });
    return TeaVM.wasmGC.load(code, { installImports, noAutoImports: true });
  }

  async function start() {
    if (!hasWasmGc()) {
      throw new Error("This browser is too old for the program, which needs WebAssembly with garbage collection.");
    }
    if (location.protocol === "file:") {
      throw new Error("A browser runs this page only from a web server. To try it here, use: monkeyc web --serve");
    }
    const [code, ...data] = await Promise.all(progress.dataset.downloads.split(" ").map(download));
    if (new Blob([code, ...data]).size !== progress.max) {
      throw new Error("The program could not be downloaded: some of its files are damaged.");
    }
    unpack(await new Blob(data).arrayBuffer());
    const [program] = await Promise.all([instantiate(await code.arrayBuffer()), ...page.prepare.map((step) => step())]);
    page.exports = program.instance.exports;
    page.memory = page.exports.memory;
    progress.hidden = true;
    guard(() => {
      page.exports.start();
      page.exports.runPending();
    });
  }

  return {
    // The data, as a Uint8Array for each name in the jar.
    files: new Map(),
    // Functions to call once the data is there. Main waits for the promises that they give.
    prepare: [],
    // Functions that hear the exit status.
    onEnd: [],
    ended: false,
    guard,
    fail,
    load: () => start().catch((error) => fail(error.message)),
    // What Java's methods that are marked @Import call, by module and name.
    imports: {
      teavm: {
        createWeakRef(value, reference, queue) {
          if (queue) collected.register(value, [queue, reference]);
          return new WeakRef(value);
        },
        deref: (weak) => weak.deref() ?? null,
      },
      teavmMath: Math,
      teavmMemory: { notifyHeapResized() {} },
      page: {
        write(text) {
          unshown += text;
        },
        warn,
        exit(status) {
          end(status);
          throw ending;
        },
        remainder: (a, b) => a % b,
        hold: () => holds++,
        release: () => holds--,
        guardPending: () => guard(page.exports.runPending),
        file: (name) => page.files.get(name) ?? null,
        object: () => ({}),
        empty: () => "",
        append: (text, code) => text + String.fromCharCode(code),
        length: (text) => text.length,
        codeAt: (text, index) => text.charCodeAt(index),
        date: Date.now,
        now: () => performance.now(),
      },
    },
  };
})();
