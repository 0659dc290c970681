package org.monkeyc.lib.platform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.platform.desktop.NativeLibraries;

/** Decodes PNG, JPEG, GIF and BMP files, whatever their names. Any thread may. */
public final class Images {
    private Images() {}

    /** Null if the file is missing or corrupt. */
    public static @Nullable Bitmap load(String path) {
        return decode(Locations.read(path), path);
    }

    /** Null unless the program is a package, and was given an icon. */
    public static @Nullable Bitmap icon() {
        return decode(PackagedFiles.resource("icon"), "");
    }

    private static @Nullable Bitmap decode(byte @Nullable [] file, String path) {
        if (file == null) {
            return null;
        }
        NativeLibraries.prepare();
        int[] width = {0};
        int[] height = {0};
        ByteBuffer encoded = MemoryUtil.memAlloc(file.length).put(file).flip();
        ByteBuffer decoded = STBImage.stbi_load_from_memory(encoded, width, height, new int[1], 4);
        MemoryUtil.memFree(encoded);
        if (decoded == null) {
            return null;
        }
        try {
            if (width[0] <= 0 || height[0] <= 0) {
                return null;
            }
            int[] abgr = new int[width[0] * height[0]];
            decoded.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(abgr);
            return new Bitmap(width[0], height[0], abgr, path);
        } finally {
            STBImage.stbi_image_free(decoded);
        }
    }
}
