package org.monkeyc.tools.web.page.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.platform.Images;
import org.monkeyc.tools.web.page.Replaces;

/** Loads images from the data alone, because a page cannot decode others while the program waits. */
@Replaces(Images.class)
final class PageImages {
    private PageImages() {}

    static @Nullable Bitmap load(String path) {
        String name = PackagedFiles.nameOf(path);
        int width = name == null ? 0 : DecodedImages.width(name);
        if (name == null || width == 0) {
            return null;
        }
        int[] pixels = DecodedImages.pixels(name);
        return new Bitmap(width, pixels.length / width, pixels, path);
    }
}
