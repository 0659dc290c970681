// OpenGL ES 2.0 on WebGL. Most calls differ only in their names, and in taking objects where OpenGL has numbers.
const { gl, picture } = page.window;
// WebGL's objects, by number. The number 0 is none, and so is the location -1.
const objects = [null];
const numbers = new Map([[null, 0]]);
const unused = [];

// The positions of the arguments that are objects, by the pattern of a call's name.
const OBJECT_ARGUMENTS = [
  [/^bind(Buffer|Renderbuffer|Texture)/, 1],
  [/tachShader/, 0, 1],
  [/^framebuffer/, 3],
  [/^(uniform|is(?!Enabled)|compileShader|bindAttrib|getAttribLocation)|Program|InfoLog/, 0],
];

function numberOf(object) {
  if (!numbers.has(object)) {
    const number = unused.pop() ?? objects.length;
    objects[number] = object;
    numbers.set(object, number);
  }
  return numbers.get(object);
}

function free(number) {
  unused.push(number);
  numbers.delete(objects[number]);
  objects[number] = null;
}

function passOn(name) {
  const call = gl[name].bind(gl);
  if (name.startsWith("create")) return (...rest) => numberOf(call(...rest));
  if (name.startsWith("delete")) {
    return (number) => {
      if (!objects[number]) return;
      call(objects[number]);
      if (!gl.getParameter(gl.FRAMEBUFFER_BINDING)) calls.glBindFramebuffer(gl.FRAMEBUFFER, 0);
      // A shader or a program lives on while it is in use.
      if (!/Shader|Program/.test(name)) free(number);
    };
  }
  const [, ...positions] = OBJECT_ARGUMENTS.find(([pattern]) => pattern.test(name)) ?? [];
  if (!positions.length) return call;
  return (...values) => {
    for (const at of positions) values[at] = objects[values[at]] ?? null;
    return call(...values);
  };
}

// WebGL 2 has derivatives only in GLSL ES 3.00, so the shaders of a program that asks for them are dressed as that.
const DERIVATIVES = /#\s*extension\s+GL_OES_standard_derivatives.*/;
const sources = new Map();

const define = (macros) => macros.map((macro) => `#define ${macro}\n`).join("");

// The desktop computes everything at the highest precision, and needs none to be declared. Each line keeps its number.
function setSource(shader, asVersion3) {
  const source = (sources.get(shader) ?? "").replace(/#\s*version\s+100/, "").replace(DERIVATIVES, "");
  const directives = source.match(/^[\s\S]*#\s*(version|extension).*\n/)?.[0] ?? "";
  let prologue = `${directives}${define(["lowp highp", "mediump highp"])}precision highp float;\n`;
  if (asVersion3) {
    const isVertex = gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.VERTEX_SHADER;
    prologue = `#version 300 es\n${prologue}${define(["texture2D texture", "textureCube texture"])}`;
    prologue += isVertex
      ? define(["attribute in", "varying out"])
      : `out vec4 fragColor_;\n${define(["varying in", "gl_FragColor fragColor_"])}`;
  }
  gl.shaderSource(shader, `${prologue}#line ${directives.split("\n").length}\n${source.slice(directives.length)}`);
}

// A piece of state, as OpenGL gives it.
const asNumber = (value) => (value === picture.framebuffer ? 0 : typeof value === "object" ? numberOf(value) : value);

const locations = new Map();

const calls = {
  glBindFramebuffer: (target, number) => gl.bindFramebuffer(target, objects[number] ?? picture.framebuffer),
  glShaderSource(shader, source) {
    sources.set(objects[shader], source);
    setSource(objects[shader], DERIVATIVES.test(source));
  },
  glGetString: (name) => gl.getParameter(name) ?? "",
  glGetInteger: (name) => asNumber(gl.getParameter(name)),
  glReleaseShaderCompiler() {},
  glLinkProgram(program) {
    locations.delete(program);
    const shaders = gl.getAttachedShaders(objects[program]);
    const asVersion3 = shaders.some((shader) => DERIVATIVES.test(sources.get(shader)));
    for (const shader of shaders) {
      if (asVersion3 !== gl.getShaderSource(shader).startsWith("#version 300")) {
        setSource(shader, asVersion3);
        gl.compileShader(shader);
      }
    }
    gl.linkProgram(objects[program]);
  },
  // WebGL makes a new object at each call, and games ask in every frame.
  glGetUniformLocation(program, name) {
    if (!locations.has(program)) locations.set(program, new Map());
    const known = locations.get(program);
    if (!known.has(name)) known.set(name, numberOf(gl.getUniformLocation(objects[program], name)) || -1);
    return known.get(name);
  },
};

page.gl = { calls, objects, asNumber };
// OpenGL ignores a call with a number that names nothing, where WebGL throws. The empty text passes for 0 too.
function forgiving(call) {
  return (...values) => {
    try {
      return call(...values) ?? "";
    } catch {
      return "";
    }
  };
}

const find = (name) => calls[name] ?? passOn(name[2].toLowerCase() + name.slice(3));
const all = new Proxy(calls, { get: (_, name) => forgiving(find(name)) });
Object.assign(page.imports, { CommonCalls: all, ShaderCalls: all, VariableCalls: all, Transfers: all });

// Runs a call that moves whole words, whatever alignment the program has chosen for its own rows.
function withPixels(alignment, ints, call) {
  const before = gl.getParameter(alignment);
  gl.pixelStorei(alignment, 4);
  call(gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(ints.buffer, ints.byteOffset, ints.byteLength));
  gl.pixelStorei(alignment, before);
}

const unpack = (pixels, count, call) => withPixels(gl.UNPACK_ALIGNMENT, page.readInts(pixels, count), call);

page.imports.Words = {
  stream: (target, words, count) => gl.bufferData(target, page.readInts(words, count), gl.STREAM_DRAW),
  // WebGL converts no format, so the texture keeps all four channels.
  definePixels: (target, level, _format, width, height, pixels) =>
    unpack(pixels, width * height, (...data) => gl.texImage2D(target, level, gl.RGBA, width, height, 0, ...data)),
  writePixels: (target, level, x, y, width, height, pixels) =>
    unpack(pixels, width * height, (...data) => gl.texSubImage2D(target, level, x, y, width, height, ...data)),
  readPixels(x, y, width, height, pixels) {
    const ints = new Int32Array(width * height);
    withPixels(gl.PACK_ALIGNMENT, ints, (...data) => gl.readPixels(x, y, width, height, ...data));
    page.writeInts(pixels, ints);
  },
};
