// The game's window. The game draws into a picture of its own size, as on the desktop, and each frame is then scaled
// to a canvas that fits the page and has one pixel for each of the screen's.
const FULL_SCREEN = 1;
const RESIZABLE = 2;

const canvas = document.getElementById("canvas");
const stage = document.getElementById("stage");
const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true });
const picture = gl && newSurface(gl.RGBA8, gl.DEPTH24_STENCIL8);
const enlarged = gl && newSurface(gl.RGBA8);
let limits = [-1, -1, -1, -1];
let flags = 0;
let density = 0;
let stirred = false;

page.prepare.push(async () => {
  if (!gl) throw new Error("This game needs WebGL 2, which this browser lacks or has switched off.");
});
canvas.addEventListener("webglcontextlost", () => page.fail("The browser has lost its graphics. Reload the page."));

function newSurface(...formats) {
  const parts = formats.map((format) => [format, gl.createRenderbuffer()]);
  return { framebuffer: gl.createFramebuffer(), parts, width: 0, height: 0 };
}

// Runs a task that binds framebuffers and renderbuffers, and leaves the game's own state as it was.
function aside(task) {
  const framebuffer = gl.getParameter(gl.FRAMEBUFFER_BINDING);
  const renderbuffer = gl.getParameter(gl.RENDERBUFFER_BINDING);
  const clips = gl.isEnabled(gl.SCISSOR_TEST);
  gl.disable(gl.SCISSOR_TEST);
  task();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer ?? picture.framebuffer);
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  if (clips) gl.enable(gl.SCISSOR_TEST);
}

function resize(surface, width, height) {
  if (surface.width === width && surface.height === height) return;
  Object.assign(surface, { width, height });
  gl.bindFramebuffer(gl.FRAMEBUFFER, surface.framebuffer);
  surface.parts.forEach(([format, part], index) => {
    gl.bindRenderbuffer(gl.RENDERBUFFER, part);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, width, height);
    const attachment = index ? gl.DEPTH_STENCIL_ATTACHMENT : gl.COLOR_ATTACHMENT0;
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, part);
  });
}

function stretch(from, to, filter) {
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from.framebuffer);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, to.framebuffer ?? null);
  gl.blitFramebuffer(0, 0, from.width, from.height, 0, 0, to.width, to.height, gl.COLOR_BUFFER_BIT, filter);
}

// Pixels are repeated as often as they fit, and only the rest of the scale is smoothed, so they stay sharp and even.
function present() {
  if (!picture.width) return;
  aside(() => {
    const scale = canvas.width / picture.width;
    const whole = Math.floor(scale);
    if (whole >= 2 && whole < scale) {
      resize(enlarged, picture.width * whole, picture.height * whole);
      stretch(picture, enlarged, gl.NEAREST);
      stretch(enlarged, canvas, gl.LINEAR);
    } else {
      stretch(picture, canvas, whole === scale ? gl.NEAREST : gl.LINEAR);
    }
  });
}

// The space that there is, in the screen's pixels.
const room = () => [stage.clientWidth, stage.clientHeight].map((side) => Math.max(1, Math.round(side * density)));

function fit() {
  density = devicePixelRatio;
  if (!picture.width) return;
  const [across, down] = room();
  const scale = Math.min(across / picture.width, down / picture.height);
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
  const [left, top, ...size] = [(across - width) >> 1, (down - height) >> 1, width, height].map((at) => at / density);
  Object.assign(canvas.style, { left: `${left}px`, top: `${top}px`, width: `${size[0]}px`, height: `${size[1]}px` });
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    present();
  }
}

function setSize(width, height) {
  if (picture.width !== width || picture.height !== height) {
    aside(() => resize(picture, width, height));
    fit();
  }
}

// A window that the player may resize is as large as its frame, within its limits.
function followResize() {
  if (!(flags & RESIZABLE) || page.isRehearsal) return;
  const within = (side, axis) => Math.max(limits[axis], limits[axis + 2] > 0 ? Math.min(side, limits[axis + 2]) : side);
  setSize(...room().map(within));
}

function frame() {
  const wasStirred = stirred;
  stirred = false;
  page.guard(() => page.exports.frame(wasStirred));
}

function tick() {
  if (density !== devicePixelRatio) follow();
  frame();
  if (!page.ended) requestAnimationFrame(tick);
}

// A rehearsal takes its frames as fast as they come, and lets the browser in now and then.
function rush() {
  for (const began = performance.now(); !page.ended && performance.now() - began < 100; ) frame();
  if (!page.ended) setTimeout(rush);
}

function follow() {
  fit();
  stirred = true;
}

// The browser allows it only at a gesture, and a player who has left it is not sent back.
function fillScreen() {
  if (flags & FULL_SCREEN) stage.requestFullscreen?.().catch(() => {});
}

page.window = { canvas, stage, gl, picture, aside };
page.imports.Frames = {
  present: () => page.isRehearsal || present(),
  start() {
    for (const change of ["focus", "blur"]) addEventListener(change, follow);
    // A hidden page gets no frames, and the game must still hear of it.
    document.addEventListener("visibilitychange", () => {
      stirred = true;
      frame();
    });
    if (page.isRehearsal) setTimeout(rush);
    else requestAnimationFrame(tick);
  },
};
page.imports.Loop = { keepPicture: present };

const desktopMode = () => [screen.width, screen.height].map((side) => Math.round(side * devicePixelRatio));
page.imports.Display = { desktopMode, modes: desktopMode };

page.imports.NativeWindow = {
  open() {
    stage.hidden = canvas.hidden = false;
    aside(() => {});
    new ResizeObserver(follow).observe(stage);
  },
  configure(width, height, newFlags) {
    flags = newFlags;
    setSize(width, height);
    stage.addEventListener("pointerup", fillScreen, { once: true });
    if (!(flags & FULL_SCREEN) && document.fullscreenElement) document.exitFullscreen();
  },
  setSize,
  followResize,
  width: () => picture.width,
  height: () => picture.height,
  setSizeLimits(...sides) {
    limits = sides;
  },
  setTitle(title) {
    document.title = title;
  },
  setIcon(width, height, pixels) {
    const icon = Object.assign(document.createElement("canvas"), { width, height });
    const bytes = new Uint8ClampedArray(page.readInts(pixels, width * height).slice().buffer);
    icon.getContext("2d").putImageData(new ImageData(bytes, width), 0, 0);
    document.querySelector("link").href = icon.toDataURL();
  },
  setMouseVisible(visible) {
    canvas.style.cursor = visible ? "" : "none";
  },
  // The browser decides these.
  setPosition() {},
  setSwapInterval() {},
};
