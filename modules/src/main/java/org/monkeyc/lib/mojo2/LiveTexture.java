package org.monkeyc.lib.mojo2;

import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.mojo.LiveImage;
import org.monkeyc.lib.opengl.PixelData;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.ShaderCalls;

/** Under {@code run --reload}, a Texture that was loaded from a file holds one of these until it is destroyed. */
public record LiveTexture(String path, int width, int height, int name) implements LiveImage {
    @Override
    public void overwrite(Bitmap premultiplied) {
        int bound = CommonCalls.glGetInteger(Gl.TEXTURE_BINDING_2D);
        CommonCalls.glBindTexture(Gl.TEXTURE_2D, name);
        PixelData.upload(Gl.TEXTURE_2D, 0, 0, 0, premultiplied);
        ShaderCalls.glGenerateMipmap(Gl.TEXTURE_2D);
        CommonCalls.glBindTexture(Gl.TEXTURE_2D, bound);
    }
}
