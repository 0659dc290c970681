// The calls of OpenGL ES 2.0 that take memory: those that answer into it, and those that draw from it.
const { gl } = page.window;
const { calls, objects, asNumber } = page.gl;

const view = (Type) => (address, length) => new Type(page.memory.buffer, address, length);
page.imports.Buffers = { bytes: view(Uint8Array), ints: view(Int32Array), floats: view(Float32Array) };

function answer(into, value) {
  const values = value?.length === undefined ? [asNumber(value)] : [...value].map(asNumber);
  into.set(values.slice(0, into.length));
}

// What OpenGL ES can be asked, and WebGL cannot.
const INFO_LOG_LENGTH = 0x8b84;
const SHADER_SOURCE_LENGTH = 0x8b88;
const ACTIVE_UNIFORM_MAX_LENGTH = 0x8b87;
const ACTIVE_ATTRIBUTE_MAX_LENGTH = 0x8b8a;
const SHADER_COMPILER = 0x8dfa;
const NUM_SHADER_BINARY_FORMATS = 0x8df9;
const NUM_COMPRESSED_TEXTURE_FORMATS = 0x86a2;
const LONGEST_NAME = 1024;

const lengthOf = (text) => (text ? text.length + 1 : 0);

function state(name) {
  if (name === SHADER_COMPILER) return 1;
  if (name === NUM_SHADER_BINARY_FORMATS || name === NUM_COMPRESSED_TEXTURE_FORMATS) return 0;
  return gl.getParameter(name);
}

function shaderState(shader, name) {
  if (name === INFO_LOG_LENGTH) return lengthOf(gl.getShaderInfoLog(shader));
  return name === SHADER_SOURCE_LENGTH ? lengthOf(gl.getShaderSource(shader)) : gl.getShaderParameter(shader, name);
}

function programState(program, name) {
  if (name === INFO_LOG_LENGTH) return lengthOf(gl.getProgramInfoLog(program));
  const isLongest = name === ACTIVE_UNIFORM_MAX_LENGTH || name === ACTIVE_ATTRIBUTE_MAX_LENGTH;
  return isLongest ? LONGEST_NAME : gl.getProgramParameter(program, name);
}

// Each takes the arguments that come before the memory.
const QUERIES = {
  "Integerv Floatv": state,
  Shaderiv: (shader, name) => shaderState(objects[shader], name),
  Programiv: (program, name) => programState(objects[program], name),
  "Uniformfv Uniformiv": (program, location) => gl.getUniform(objects[program], objects[location]),
  "VertexAttribfv VertexAttribiv": (...what) => gl.getVertexAttrib(...what),
  "TexParameterfv TexParameteriv": (...what) => gl.getTexParameter(...what),
  BufferParameteriv: (...what) => gl.getBufferParameter(...what),
  RenderbufferParameteriv: (...what) => gl.getRenderbufferParameter(...what),
  FramebufferAttachmentParameteriv: (...what) => gl.getFramebufferAttachmentParameter(...what),
};
for (const [names, query] of Object.entries(QUERIES)) {
  for (const name of names.split(" ")) calls[`glGet${name}`] = (...what) => answer(what.pop(), query(...what));
}

const describe = (name) => (program, index, size, type) => {
  const found = gl[name](objects[program], index);
  if (found) [size[0], type[0]] = [found.size, found.type];
  return found?.name ?? "";
};

// WebGL wants an array whose elements have the pixels' type.
function typed(type, bytes) {
  if (!bytes || type === gl.UNSIGNED_BYTE) return bytes;
  const Type = type === gl.FLOAT ? Float32Array : type === gl.UNSIGNED_INT ? Uint32Array : Uint16Array;
  return new Type(bytes.buffer, bytes.byteOffset, bytes.length / Type.BYTES_PER_ELEMENT);
}

const takingPixels =
  (name) =>
  (...values) =>
    gl[name](...values.slice(0, -1), typed(...values.slice(-2)));

// WebGL draws only from buffer objects, so an array that lies in a DataBuffer is copied into one at each draw.
const ownArrays = new Map();
const copies = [];

function withCopy(slot, target, binding, bytes, task) {
  const bound = gl.getParameter(binding);
  copies[slot] ??= gl.createBuffer();
  gl.bindBuffer(target, copies[slot]);
  gl.bufferData(target, bytes, gl.STREAM_DRAW);
  task();
  gl.bindBuffer(target, bound);
}

function copyOwnArrays() {
  for (const [index, { layout, address, length }] of ownArrays) {
    const point = () => gl.vertexAttribPointer(index, ...layout, 0);
    withCopy(1 + index, gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING, view(Uint8Array)(address, length), point);
  }
}

// WebGL's lines are one pixel wide, so a wider one is drawn again beside itself, and above and below.
const WIDEST_LINE = 64;
let lineWidth = 1;

function widen(draw) {
  const [x, y, ...size] = gl.getParameter(gl.VIEWPORT);
  for (let step = 2; step <= lineWidth; step++) {
    const shift = (step % 2 ? -1 : 1) * (step >> 1);
    gl.viewport(x + shift, y, ...size);
    draw();
    gl.viewport(x, y + shift, ...size);
    draw();
  }
  gl.viewport(x, y, ...size);
}

const drawing =
  (name) =>
  (mode, ...what) => {
    const draw = () => gl[name](mode, ...what);
    copyOwnArrays();
    draw();
    if (lineWidth > 1 && mode >= gl.LINES && mode <= gl.LINE_STRIP) widen(draw);
  };

Object.assign(calls, {
  glGetActiveAttrib: describe("getActiveAttrib"),
  glGetActiveUniform: describe("getActiveUniform"),
  glGetAttachedShaders(program, count, shaders) {
    const attached = gl.getAttachedShaders(objects[program]);
    answer(shaders, attached);
    count[0] = Math.min(attached.length, shaders.length);
  },
  glTexParameterfv: (target, name, values) => gl.texParameterf(target, name, values[0]),
  glTexParameteriv: (target, name, values) => gl.texParameteri(target, name, values[0]),
  glBufferData: (target, size, bytes, usage) => gl.bufferData(target, bytes ?? size, usage),
  glBufferSubData: (target, offset, _size, bytes) => gl.bufferSubData(target, offset, bytes),
  glTexImage2D: takingPixels("texImage2D"),
  glTexSubImage2D: takingPixels("texSubImage2D"),
  glReadPixels: takingPixels("readPixels"),
  glVertexAttribPointerTo(index, size, type, normalized, stride, { byteOffset, length }) {
    ownArrays.set(index, { layout: [size, type, normalized, stride], address: byteOffset, length });
  },
  glVertexAttribPointer(index, ...layout) {
    ownArrays.delete(index);
    gl.vertexAttribPointer(index, ...layout);
  },
  glLineWidth(width) {
    gl.lineWidth(width);
    lineWidth = Math.min(Math.round(width), WIDEST_LINE);
  },
  glDrawArrays: drawing("drawArrays"),
  glDrawElements: drawing("drawElements"),
  glDrawElementsFrom(mode, count, type, indices) {
    const draw = () => calls.glDrawElements(mode, count, type, 0);
    withCopy(0, gl.ELEMENT_ARRAY_BUFFER, gl.ELEMENT_ARRAY_BUFFER_BINDING, indices, draw);
  },
});
