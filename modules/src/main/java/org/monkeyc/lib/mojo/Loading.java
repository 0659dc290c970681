package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.platform.Background;
import org.monkeyc.lib.platform.Devices;

/** An image or a sound that is being decoded in the background. */
public final class Loading {
    private final Background work;
    private @Nullable Bitmap bitmap;
    private @Nullable Clip clip;

    public Loading(String path, boolean isImage) {
        Devices.require();
        work = new Background(() -> {
            if (isImage) {
                bitmap = ImageFiles.loadOrNote(path);
            } else {
                clip = Clip.read(path);
            }
        });
    }

    public boolean isDone() {
        return work.isDone();
    }

    public @Nullable Picture picture(int frames, int flags) {
        return bitmap == null ? null : Picture.strip(Texture.of(bitmap), frames, flags);
    }

    public @Nullable Clip clip() {
        return clip;
    }
}
