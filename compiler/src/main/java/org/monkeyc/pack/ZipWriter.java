package org.monkeyc.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.monkeyc.jvm.classpath.JarArchive;

/**
 * Writes a zip file (PKWARE's APPNOTE, section 4) from entries that may already be compressed, which the JDK's writer
 * cannot do. Nothing in it depends on the time or the machine.
 */
final class ZipWriter {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int CENTRAL_HEADER = 0x02014b50;
    private static final int ZIP64_END = 0x06064b50;
    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int END = 0x06054b50;
    private static final int VERSION = 20;
    private static final int VERSION_ZIP64 = 45;
    private static final int UTF8_NAMES = 1 << 11;

    /** Midnight on 1 February 1980: a month after the earliest date, so that no time zone shifts it out of range. */
    private static final int TIME_AND_DATE = (2 << 5 | 1) << 16;

    private static final int MAX_16 = 0xFFFF;
    private static final long MAX_32 = 0xFFFFFFFFL;

    private final OutputStream out;
    private final Fields directory = new Fields();
    private final Set<String> folders = new HashSet<>();
    private long position;
    private long count;

    ZipWriter(OutputStream out) {
        this.out = out;
    }

    /** Adds a file after entries for its folders, by which some libraries find their resources. */
    void add(String name, JarArchive.Packed file) throws IOException {
        int slash = name.lastIndexOf('/', name.length() - 2);
        if (slash > 0 && folders.add(name.substring(0, slash + 1))) {
            add(name.substring(0, slash + 1), new JarArchive.Packed(ZipEntry.STORED, 0, 0, new byte[0]));
        }
        byte[] encodedName = name.getBytes(StandardCharsets.UTF_8);
        if (encodedName.length > MAX_16 || file.size() >= MAX_32) {
            throw new IOException("an entry or its name is too large for a jar");
        }
        boolean far = position >= MAX_32;
        Fields shared = new Fields();
        shared.u16(far ? VERSION_ZIP64 : VERSION)
                .u16(UTF8_NAMES)
                .u16(file.method())
                .u32(TIME_AND_DATE);
        shared.u32(file.crc()).u32(file.bytes().length).u32(file.size()).u16(encodedName.length);
        byte[] common = shared.toByteArray();

        directory.u32(CENTRAL_HEADER).u16(VERSION_ZIP64).bytes(common).u16(far ? 12 : 0);
        // No comment, the first disk, and no attributes.
        directory.u16(0).u16(0).u16(0).u32(0);
        directory.u32(Math.min(position, MAX_32)).bytes(encodedName);
        if (far) {
            directory.u16(1).u16(Long.BYTES).u64(position);
        }
        write(new Fields()
                .u32(LOCAL_HEADER)
                .bytes(common)
                .u16(0)
                .bytes(encodedName)
                .toByteArray());
        write(file.bytes());
        count++;
    }

    void finish() throws IOException {
        long start = position;
        write(directory.toByteArray());
        long size = position - start;
        Fields end = new Fields();
        if (count >= MAX_16 || start >= MAX_32) {
            end.u32(ZIP64_END)
                    .u64(44)
                    .u16(VERSION_ZIP64)
                    .u16(VERSION_ZIP64)
                    .u32(0)
                    .u32(0);
            end.u64(count).u64(count).u64(size).u64(start);
            end.u32(ZIP64_LOCATOR).u32(0).u64(position).u32(1);
        }
        long shortCount = Math.min(count, MAX_16);
        end.u32(END).u16(0).u16(0).u16(shortCount).u16(shortCount);
        end.u32(size).u32(Math.min(start, MAX_32)).u16(0);
        write(end.toByteArray());
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }

    /** Little-endian numbers. A stream of bytes would take a lock for each, which a cold JVM notices. */
    private static final class Fields {
        private byte[] bytes = new byte[128];
        private int length;

        Fields u16(long value) {
            reserve(2);
            bytes[length++] = (byte) value;
            bytes[length++] = (byte) (value >> 8);
            return this;
        }

        Fields u32(long value) {
            return u16(value).u16(value >> 16);
        }

        Fields u64(long value) {
            return u32(value).u32(value >> 32);
        }

        Fields bytes(byte[] more) {
            reserve(more.length);
            System.arraycopy(more, 0, bytes, length, more.length);
            length += more.length;
            return this;
        }

        byte[] toByteArray() {
            return Arrays.copyOf(bytes, length);
        }

        private void reserve(int more) {
            if (length + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (length + more));
            }
        }
    }
}
