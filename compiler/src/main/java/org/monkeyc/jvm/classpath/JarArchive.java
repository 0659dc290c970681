package org.monkeyc.jvm.classpath;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A jar, open for reading. Unlike the JDK's reader it also gives an entry as it is stored, so that it can be copied to
 * another jar without being compressed again. Offsets within records are those of PKWARE's APPNOTE.
 */
public final class JarArchive implements ClassPathEntry {
    private static final int END_SIZE = 22;
    private static final int ZIP64_LOCATOR_SIZE = 20;
    private static final int ZIP64_END_SIZE = 56;
    private static final int CENTRAL_HEADER_SIZE = 46;
    private static final int LOCAL_HEADER_SIZE = 30;
    private static final int LONGEST_COMMENT = 0xFFFF;

    /** Small entries are mostly read in order, so one read from the disk serves many. */
    private static final int WINDOW_SIZE = 32 * 1024;

    /** Stands in a 32-bit field whose value is in the zip64 extra field. */
    private static final long IN_EXTRA_FIELD = 0xFFFFFFFFL;

    /** The contents of a file as a jar holds them: {@code method} is {@link ZipEntry#STORED} or deflated. */
    @SuppressWarnings("ArrayRecordComponent") // Copying megabytes to protect them would cost more than it is worth.
    public record Packed(int method, int crc, long size, byte[] bytes) {}

    private record Entry(int method, int crc, long packedSize, long size, long offset) {}

    private final File file;
    private final RandomAccessFile input;
    private final long fileLength;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private byte[] window = {};
    private long windowStart;

    private JarArchive(File file) throws IOException {
        this.file = file;
        this.input = new RandomAccessFile(file, "r");
        this.fileLength = file.length();
    }

    static JarArchive open(File file) throws IOException {
        JarArchive archive = new JarArchive(file);
        try {
            archive.readDirectory();
            return archive;
        } catch (IOException | IndexOutOfBoundsException e) {
            archive.close();
            throw e instanceof IOException failure ? failure : damaged();
        }
    }

    /** One of the manifest's main attributes; null if the jar lacks it, or has no manifest. */
    public @Nullable String manifestAttribute(String name) throws IOException {
        try {
            byte[] text = readIfPresent(JarFile.MANIFEST_NAME);
            return text == null
                    ? null
                    : new Manifest(new ByteArrayInputStream(text))
                            .getMainAttributes()
                            .getValue(name);
        } catch (IOException e) {
            throw new IOException("the manifest of " + file() + " is damaged", e);
        }
    }

    @Override
    public File file() {
        return file;
    }

    @Override
    public List<String> names() {
        return new ArrayList<>(entries.keySet());
    }

    @Override
    public boolean has(String name) {
        return entries.containsKey(name);
    }

    @Override
    public byte[] read(String name) throws IOException {
        Packed packed = readPacked(name);
        if (packed.method() == ZipEntry.STORED) {
            return packed.bytes();
        }
        // Deflate shrinks nothing by more than 1032 to 1, so a larger claim is false and must not be allocated.
        if (packed.size() > Math.min(Integer.MAX_VALUE - 8, packed.bytes().length * 1032L)) {
            throw damaged();
        }
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(packed.bytes());
            byte[] contents = new byte[(int) packed.size()];
            if (inflater.inflate(contents) != contents.length) {
                throw damaged();
            }
            return contents;
        } catch (DataFormatException e) {
            throw damaged();
        } finally {
            inflater.end();
        }
    }

    /** A file that it has, without expanding it. */
    public Packed readPacked(String name) throws IOException {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new ZipException("it has no entry " + name);
        }
        byte[] header = bytesAt(entry.offset(), LOCAL_HEADER_SIZE);
        if (!hasSignature(header, 0, 3, 4)) {
            throw damaged();
        }
        long start = entry.offset() + LOCAL_HEADER_SIZE + u16(header, 26) + u16(header, 28);
        return new Packed(entry.method(), entry.crc(), entry.size(), bytesAt(start, entry.packedSize()));
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private void readDirectory() throws IOException {
        long end = findEnd();
        byte[] record = bytesAt(end, END_SIZE);
        long size = u32(record, 12);
        long claimedStart = u32(record, 16);
        int zip64Size = ZIP64_END_SIZE + ZIP64_LOCATOR_SIZE;
        if (end >= zip64Size) {
            byte[] zip64 = bytesAt(end - zip64Size, zip64Size);
            if (hasSignature(zip64, 0, 6, 6) && hasSignature(zip64, ZIP64_END_SIZE, 6, 7)) {
                size = u64(zip64, 40);
                claimedStart = u64(zip64, 48);
                end -= zip64Size;
            }
        }
        // A launch script before the first entry shifts every offset.
        long shift = end - size - claimedStart;
        byte[] directory = bytesAt(end - size, size);
        int at = 0;
        while (at < directory.length) {
            at = readEntry(directory, at, shift);
        }
    }

    private long findEnd() throws IOException {
        for (int comment : new int[] {0, LONGEST_COMMENT}) {
            long start = Math.max(0, fileLength - END_SIZE - comment);
            byte[] tail = bytesAt(start, fileLength - start);
            for (int at = tail.length - END_SIZE; at >= 0; at--) {
                if (hasSignature(tail, at, 5, 6) && at + END_SIZE + u16(tail, at + 20) <= tail.length) {
                    return start + at;
                }
            }
        }
        throw new ZipException("it is not a jar, or it is cut short");
    }

    /** Gives the position of the next entry. */
    private int readEntry(byte[] directory, int at, long shift) throws IOException {
        if (!hasSignature(directory, at, 1, 2)) {
            throw damaged();
        }
        int method = u16(directory, at + 10);
        boolean encrypted = (u16(directory, at + 8) & 1) != 0;
        if (encrypted || (method != ZipEntry.STORED && method != ZipEntry.DEFLATED)) {
            throw new ZipException("it is encrypted, or compressed in a way that Java cannot read");
        }
        int nameLength = u16(directory, at + 28);
        int extraStart = at + CENTRAL_HEADER_SIZE + nameLength;
        int extraEnd = extraStart + u16(directory, at + 30);
        long[] sizePackedOffset = {u32(directory, at + 24), u32(directory, at + 20), u32(directory, at + 42)};
        for (int extra = extraStart; extra + 4 <= extraEnd; extra += 4 + u16(directory, extra + 2)) {
            if (u16(directory, extra) == 1) {
                widen(sizePackedOffset, directory, extra + 4);
            }
        }
        String name = new String(directory, at + CENTRAL_HEADER_SIZE, nameLength, StandardCharsets.UTF_8);
        if (!name.endsWith("/")) {
            int crc = (int) u32(directory, at + 16);
            entries.put(
                    name,
                    new Entry(method, crc, sizePackedOffset[1], sizePackedOffset[0], sizePackedOffset[2] + shift));
        }
        return extraEnd + u16(directory, at + 32);
    }

    private static void widen(long[] values, byte[] directory, int start) {
        int at = start;
        for (int i = 0; i < values.length; i++) {
            if (values[i] == IN_EXTRA_FIELD) {
                values[i] = u64(directory, at);
                at += Long.BYTES;
            }
        }
    }

    private synchronized byte[] bytesAt(long start, long length) throws IOException {
        if (start < 0 || length < 0 || length > fileLength - start) {
            throw damaged();
        }
        if (length > Integer.MAX_VALUE - 8) {
            throw new ZipException("it holds a file of more than 2 GB");
        }
        if (length > WINDOW_SIZE) {
            return readAt(start, length);
        }
        if (start < windowStart || start + length > windowStart + window.length) {
            window = readAt(start, Math.min(WINDOW_SIZE, fileLength - start));
            windowStart = start;
        }
        int offset = (int) (start - windowStart);
        return Arrays.copyOfRange(window, offset, offset + (int) length);
    }

    private byte[] readAt(long start, long length) throws IOException {
        byte[] bytes = new byte[(int) length];
        input.seek(start);
        input.readFully(bytes);
        return bytes;
    }

    private static ZipException damaged() {
        return new ZipException("the jar is damaged");
    }

    private static boolean hasSignature(byte[] bytes, int at, int third, int fourth) {
        return bytes[at] == 'P' && bytes[at + 1] == 'K' && bytes[at + 2] == third && bytes[at + 3] == fourth;
    }

    private static int u16(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    }

    private static long u32(byte[] bytes, int at) {
        return u16(bytes, at) | (long) u16(bytes, at + 2) << 16;
    }

    private static long u64(byte[] bytes, int at) {
        return u32(bytes, at) | u32(bytes, at + 4) << 32;
    }
}
