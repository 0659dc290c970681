package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.platform.Images;
import org.monkeyc.runtime.Stop;

/** Loads images, and explains a Null one: nearly always it failed to load, and the program did not check. */
public final class ImageFiles {
    private static volatile @Nullable String latest;

    private ImageFiles() {}

    /** Null if the file is missing or corrupt. Any thread may load one. */
    public static @Nullable Bitmap load(String path) {
        Storage.mount();
        Bitmap bitmap = Images.load(path);
        boolean isBuiltIn = path.endsWith("://data/mojo_font.png") && PackagedFiles.nameOf(path) == null;
        return isBuiltIn ? DefaultFont.paddedStrip(DefaultFont.FIRST_ASCII) : bitmap;
    }

    public static void note(String path) {
        latest = path;
    }

    /** Loads an image that the program asked for by name, and notes a failure. */
    static @Nullable Bitmap loadOrNote(String path) {
        Bitmap bitmap = load(path);
        if (bitmap == null) {
            note(path);
        }
        return bitmap;
    }

    @SuppressWarnings("DoNotCallSuggester") // Monkey code cannot throw a Stop itself.
    public static void stopAtNull() {
        String path = latest;
        String cause = "null access: the image is Null";
        if (path != null) {
            boolean exists = Storage.read(Storage.fixDataPath(path)) != null;
            cause += "; the last that failed to load was '" + path + "', which "
                    + (exists ? "is corrupt or not an image" : "does not exist");
        }
        throw new Stop(cause);
    }
}
