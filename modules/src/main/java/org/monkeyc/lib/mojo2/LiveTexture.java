package org.monkeyc.lib.mojo2;

import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import org.monkeyc.lib.mojo.Bitmap;
import org.monkeyc.lib.mojo.LiveImage;
import org.monkeyc.lib.opengl.PixelData;

/** Under {@code run --reload}, a Texture that was loaded from a file holds one of these until it is destroyed. */
public record LiveTexture(String path, int width, int height, int name) implements LiveImage {
    @Override
    public void overwrite(Bitmap premultiplied) {
        int bound = GL11.glGetInteger(GL11.GL_TEXTURE_BINDING_2D);
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, name);
        PixelData.upload(GL11.GL_TEXTURE_2D, 0, 0, 0, premultiplied);
        GL30.glGenerateMipmap(GL11.GL_TEXTURE_2D);
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, bound);
    }
}
