package org.monkeyc.tools.web.page.modules;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.brl.OpenFile;
import org.monkeyc.tools.web.page.Bulk;
import org.monkeyc.tools.web.page.Replaces;
import org.teavm.jso.JSObject;

/** A file that is read from a copy, and whose changes go to the {@link Disk} at once. */
@Replaces(OpenFile.class)
public final class PageOpenFile {
    /** Null if it may not be written. */
    private final @Nullable JSObject file;

    private final boolean readable;
    private byte[] contents;
    private int length;
    private int position;

    private PageOpenFile(@Nullable JSObject file, byte[] contents, String mode) {
        this.file = file;
        this.contents = contents;
        readable = !mode.equals("w");
        length = contents.length;
        position = mode.equals("a") ? length : 0;
    }

    public static @Nullable PageOpenFile open(String path, String mode) {
        byte[] found = mode.equals("w") ? null : PageLocations.read(path);
        if (mode.equals("r")) {
            return found == null ? null : new PageOpenFile(null, found, mode);
        }
        byte[] contents = found == null ? new byte[0] : found;
        boolean writes = mode.equals("w") || mode.equals("u") || mode.equals("a");
        JSObject file = writes ? DiskOperations.create(path, contents) : null;
        return file == null ? null : new PageOpenFile(file, contents, mode);
    }

    public int length() {
        return length;
    }

    public int position() {
        return position;
    }

    public int seek(int target) {
        position = Math.max(target, 0);
        return position;
    }

    public boolean atEnd() {
        return position >= length;
    }

    public int read(Memory memory, int offset, int count) {
        ByteBuffer room = memory.window(offset, readable ? count : 0);
        int moved = Math.max(0, Math.min(room.remaining(), length - position));
        if (moved > 0) {
            room.put(contents, position, moved);
        }
        position += moved;
        return moved;
    }

    public int write(Memory memory, int offset, int count) {
        ByteBuffer given = memory.window(offset, count);
        int moved = given.remaining();
        if (file == null || moved == 0) {
            return 0;
        }
        length = Math.max(length, position + moved);
        if (length > contents.length) {
            contents = Arrays.copyOf(contents, 2 * length);
        }
        given.get(contents, position, moved);
        Disk.write(file, position, Bulk.of(contents, position, moved));
        position += moved;
        return moved;
    }

    public void close() {
        // All is written already.
    }
}
