package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Stop;

/** Explains a Null image. Nearly always it failed to load, long before, and the program did not check. */
public final class FailedImages {
    private static volatile @Nullable String latest;

    private FailedImages() {}

    public static void note(String path) {
        latest = path;
    }

    /** Loads an image that the program asked for by name, and notes a failure. */
    static @Nullable Bitmap load(String path) {
        Bitmap bitmap = Bitmap.load(path);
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
