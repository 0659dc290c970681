package org.monkeyc.lib.brl;

import java.io.Flushable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.os.PendingWrites;
import org.monkeyc.runtime.Stop;

/** The file behind a FileStream. Programs move a few bytes at a time, so one stretch of the file is kept in memory. */
public final class OpenFile implements Flushable {
    private static final int STRETCH = 16 * 1024;

    private final String path;

    /** Null for a packaged file, whose stretch is all of it. */
    private final @Nullable FileChannel channel;

    private final boolean readable;
    private final boolean writable;

    /** False for a pipe or a terminal. */
    private final boolean seekable;

    private final byte[] stretch;
    private int stretchStart;
    private int stretchLength;
    private boolean unwritten;
    private int position;
    private int length;

    private OpenFile(String path, byte[] packaged) {
        this.path = path;
        channel = null;
        readable = true;
        writable = false;
        seekable = true;
        stretch = packaged;
        stretchLength = packaged.length;
        length = packaged.length;
    }

    private OpenFile(String path, Path file, Set<StandardOpenOption> access) throws IOException {
        this.path = path;
        channel = FileChannel.open(file, access);
        readable = access.contains(StandardOpenOption.READ);
        writable = access.contains(StandardOpenOption.WRITE);
        seekable = Files.isRegularFile(file);
        stretch = new byte[STRETCH];
        length = seekable ? (int) Math.min(channel.size(), Integer.MAX_VALUE) : 0;
    }

    /** Null on failure, which includes an unknown mode. */
    public static @Nullable OpenFile open(String path, String mode) {
        byte[] packaged = Locations.packaged(path);
        if (packaged != null && mode.equals("r")) {
            return new OpenFile(path, packaged);
        }
        try {
            Path file = Locations.resolve(path);
            Set<StandardOpenOption> access = access(mode);
            if (access.isEmpty() || Files.isDirectory(file)) {
                return null;
            }
            if (packaged != null) {
                // An included file becomes a real one to be changed. A game's data has no real folder, and fails here.
                Files.write(file, packaged);
            }
            OpenFile opened = new OpenFile(path, file, access);
            opened.position = mode.equals("a") ? opened.length : 0;
            return opened;
        } catch (IOException e) {
            return null;
        }
    }

    private static Set<StandardOpenOption> access(String mode) {
        return switch (mode) {
            case "r" -> Set.of(StandardOpenOption.READ);
            case "w" ->
                Set.of(StandardOpenOption.WRITE, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
            case "u", "a" -> Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
            default -> Set.of();
        };
    }

    public int length() {
        return length;
    }

    public int position() {
        return position;
    }

    public int seek(int target) {
        if (seekable) {
            position = Math.max(target, 0);
        }
        return position;
    }

    public boolean atEnd() {
        return seekable ? position >= length : readable && !fetch();
    }

    public int read(Memory memory, int offset, int count) {
        int wanted = readable ? memory.fit(offset, count, 1) : 0;
        int moved = 0;
        while (moved < wanted && (seekable || moved == 0) && fetch()) {
            int at = position - stretchStart;
            int part = Math.min(wanted - moved, stretchLength - at);
            memory.bytes().put(offset + moved, stretch, at, part);
            position += part;
            moved += part;
        }
        return moved;
    }

    public synchronized int write(Memory memory, int offset, int count) {
        int wanted = writable ? Math.min(memory.fit(offset, count, 1), Integer.MAX_VALUE - position) : 0;
        int moved = 0;
        try {
            while (moved < wanted) {
                if (!unwritten || position != stretchStart + stretchLength || stretchLength == STRETCH) {
                    restartStretch();
                    unwritten = true;
                    PendingWrites.add(this);
                }
                int part = Math.min(wanted - moved, STRETCH - stretchLength);
                memory.bytes().get(offset + moved, stretch, stretchLength, part);
                stretchLength += part;
                position += part;
                length = Math.max(length, position);
                moved += part;
            }
            if (!seekable) {
                flush();
            }
            return moved;
        } catch (IOException e) {
            return seekable ? moved : 0;
        }
    }

    @Override
    public synchronized void flush() throws IOException {
        if (!unwritten || channel == null) {
            return;
        }
        ByteBuffer rest = ByteBuffer.wrap(stretch, 0, stretchLength);
        if (seekable) {
            channel.position(stretchStart);
        }
        while (rest.hasRemaining()) {
            channel.write(rest);
        }
        unwritten = false;
        PendingWrites.remove(this);
    }

    /** Stops the program if bytes that Write has accepted cannot be stored after all. */
    public void close() {
        try (channel) {
            if (seekable) {
                flush();
            }
        } catch (IOException e) {
            throw new Stop("Failed to write to '" + path + "': " + e.getMessage());
        } finally {
            PendingWrites.remove(this);
        }
    }

    /** Makes the stretch hold the byte at the position; false at the end or on failure. */
    private boolean fetch() {
        return (position >= stretchStart && position - stretchStart < stretchLength) || refill();
    }

    private synchronized boolean refill() {
        if (channel == null) {
            return false;
        }
        try {
            restartStretch();
            ByteBuffer room = ByteBuffer.wrap(stretch, 0, Math.min(STRETCH, Integer.MAX_VALUE - position));
            stretchLength = Math.max(0, seekable ? channel.read(room, position) : channel.read(room));
            if (stretchLength > 0) {
                length = Math.max(length, position + stretchLength);
            }
            return stretchLength > 0;
        } catch (IOException e) {
            return false;
        }
    }

    private void restartStretch() throws IOException {
        flush();
        stretchStart = position;
        stretchLength = 0;
    }
}
