package org.monkeyc.lib.mojo;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An image or a sound that is being decoded on another thread. */
public final class Loading {
    private final CompletableFuture<Void> work;
    private @Nullable Bitmap bitmap;
    private @Nullable Clip clip;

    public Loading(String path, boolean isImage) {
        Window.require();
        work = CompletableFuture.runAsync(() -> {
            if (isImage) {
                bitmap = FailedImages.load(path);
            } else {
                clip = Clip.read(path);
            }
        });
    }

    /** A rehearsal waits, so that the file arrives in the same frame on every run. */
    public boolean isDone() {
        if (!Rehearsal.ACTIVE && !work.isDone()) {
            return false;
        }
        work.join();
        return true;
    }

    public @Nullable Picture picture(int frames, int flags) {
        return bitmap == null ? null : Picture.strip(Texture.of(bitmap), frames, flags);
    }

    public @Nullable Clip clip() {
        return clip;
    }
}
