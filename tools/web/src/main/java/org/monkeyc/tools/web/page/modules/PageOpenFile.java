package org.monkeyc.tools.web.page.modules;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.brl.OpenFile;
import org.monkeyc.tools.web.page.Replaces;

/** One of the program's data files, which can only be read. */
@Replaces(OpenFile.class)
public final class PageOpenFile {
    private final byte[] contents;
    private int position;

    private PageOpenFile(byte[] contents) {
        this.contents = contents;
    }

    public static @Nullable PageOpenFile open(String path, String mode) {
        byte[] contents = mode.equals("r") ? PageLocations.packaged(path) : null;
        return contents == null ? null : new PageOpenFile(contents);
    }

    public int length() {
        return contents.length;
    }

    public int position() {
        return position;
    }

    public int seek(int target) {
        position = Math.max(target, 0);
        return position;
    }

    public boolean atEnd() {
        return position >= contents.length;
    }

    public int read(Memory memory, int offset, int count) {
        ByteBuffer room = memory.window(offset, count);
        int moved = Math.max(0, Math.min(room.remaining(), contents.length - position));
        if (moved > 0) {
            room.put(contents, position, moved);
        }
        position += moved;
        return moved;
    }

    public int write(Memory memory, int offset, int count) {
        return 0;
    }

    public void close() {
        // There is nothing to give back.
    }
}
