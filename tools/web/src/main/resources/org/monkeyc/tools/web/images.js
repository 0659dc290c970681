// Has the browser decode the images among the data before Main, because a program expects to load them at once.
const { gl, aside } = page.window;
const images = new Map();

async function decode(name, bytes) {
  const exactly = { premultiplyAlpha: "none", colorSpaceConversion: "none" };
  try {
    images.set(name, await createImageBitmap(new Blob([bytes]), exactly));
  } catch {
    // A corrupt image loads as Null.
  }
}

page.prepare.push(() => Promise.all(page.dataThatStarts(/^(.PNG|\xff\xd8|GIF8|BM)/s).map((file) => decode(...file))));

// A plain canvas would lose the colours of clear pixels, so it serves only for an image that no texture can hold.
function pixels(name) {
  const image = images.get(name);
  const { width, height } = image;
  if (Math.max(width, height) > gl.getParameter(gl.MAX_TEXTURE_SIZE)) {
    const plain = new OffscreenCanvas(width, height).getContext("2d");
    plain.drawImage(image, 0, 0);
    return new Int32Array(plain.getImageData(0, 0, width, height).data.buffer);
  }
  const bytes = new Uint8Array(4 * width * height);
  const [bound, alignment] = [gl.TEXTURE_BINDING_2D, gl.PACK_ALIGNMENT].map((state) => gl.getParameter(state));
  const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
  aside(() => {
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 4);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    gl.pixelStorei(gl.PACK_ALIGNMENT, alignment);
    gl.bindTexture(gl.TEXTURE_2D, bound);
  });
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
  return new Int32Array(bytes.buffer);
}

page.imports.DecodedImages = { width: (name) => images.get(name)?.width ?? 0, pixels };
