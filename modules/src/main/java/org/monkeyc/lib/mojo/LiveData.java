package org.monkeyc.lib.mojo;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.sound.SoundFiles;
import org.monkeyc.runtime.Launcher;

/** The data files that one reload has changed. No ordinary jar has this class. */
public final class LiveData {
    private static final String DATA = PackagedFiles.ROOT + "data/";

    private final Set<String> changed;

    private LiveData(Set<String> changed) {
        this.changed = changed;
    }

    /** Whether {@link #install} can replace this entry of the jar. The rest are read only as the game starts. */
    public static boolean canReplace(String entry) {
        return entry.startsWith(DATA) || entry.equals(PackagedFiles.ROOT + "index");
    }

    /** From now on, these stand for the jar's entries of the same names. */
    public static LiveData install(Map<String, byte[]> entries) {
        PackagedFiles.update(entries);
        return new LiveData(entries.keySet());
    }

    /** Null unless the object is an image that came from a file, and is still in use. */
    public static @Nullable LiveImage asImage(Object object) {
        if (object instanceof Texture texture && !texture.isDiscarded()) {
            return new TextureImage(texture.path, texture.width(), texture.height(), texture);
        }
        return object instanceof LiveImage image ? image : null;
    }

    /** A path as the program wrote it. */
    public static String shown(String path) {
        return path.substring(PackagedFiles.prefix().length());
    }

    /** Null if the file is unchanged, or cannot be decoded. */
    public @Nullable Bitmap newerBitmap(String path) {
        return hasChanged(path) ? orWarn(ImageFiles.load(path), path) : null;
    }

    public void refreshIfSound(Object object) {
        if (object instanceof Clip clip && clip.samples != null && hasSoundChanged(clip.path)) {
            Clip newer = orWarn(Clip.read(clip.path), clip.path);
            if (newer != null) {
                clip.samples = newer.samples;
            }
        }
    }

    public void refreshMusic() {
        if (hasSoundChanged(Audio.musicPath)) {
            Audio.replayMusic();
        }
    }

    private boolean hasSoundChanged(String path) {
        return Arrays.stream(SoundFiles.candidates(path)).anyMatch(this::hasChanged);
    }

    private boolean hasChanged(String path) {
        String name = PackagedFiles.nameOf(path);
        return name != null && changed.contains(DATA + name);
    }

    private static <T> @Nullable T orWarn(@Nullable T loaded, String path) {
        if (loaded == null) {
            Launcher.warn("warning: " + shown(path) + " cannot be decoded, so the game keeps what it had");
        }
        return loaded;
    }

    private record TextureImage(String path, int width, int height, Texture texture) implements LiveImage {
        @Override
        public void overwrite(Bitmap premultiplied) {
            texture.write(0, 0, premultiplied);
        }
    }
}
