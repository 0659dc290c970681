package org.monkeyc.lib.reload;

import java.util.List;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.mojo.LiveData;
import org.monkeyc.lib.mojo.LiveImage;

/** Loads again the images and sounds whose files have changed. */
final class Assets {
    private Assets() {}

    /** {@code held} are the Java objects that the game can reach. */
    static void refresh(List<Object> held, LiveData data) throws CannotCarry {
        for (Object object : held) {
            data.refreshIfSound(object);
            LiveImage image = LiveData.asImage(object);
            Bitmap bitmap = image == null ? null : data.newerBitmap(image.path());
            if (image == null || bitmap == null) {
                continue;
            }
            // Frames, handles and the game's own sums rest on the size.
            if (bitmap.width() != image.width() || bitmap.height() != image.height()) {
                throw new CannotCarry("the image " + LiveData.shown(image.path()) + " has another size");
            }
            bitmap.premultiply();
            image.overwrite(bitmap);
        }
        data.refreshMusic();
    }
}
