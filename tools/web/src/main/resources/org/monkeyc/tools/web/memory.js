// The script's side of Bulk.java, and of the direct buffers in ByteBuffers.java.
const registry = new FinalizationRegistry((address) => page.exports.free(address));
const view = (address, length) => new Uint8Array(page.memory.buffer, address, length);

page.imports.memory = {
  register: registry.register.bind(registry),
  unregister: registry.unregister.bind(registry),
  view,
  size: (array) => array.byteLength,
  copy(array, address) {
    view(address, array.byteLength).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  },
};
