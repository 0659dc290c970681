package org.monkeyc.pack;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.JarArchive;

/** What one file of a bundle holds. */
sealed interface EntryData {
    byte[] bytes() throws IOException;

    /** Nothing is compressed anew, because a jar of stored classes is quicker both to build and to start. */
    default JarArchive.Packed packed() throws IOException {
        byte[] bytes = bytes();
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return new JarArchive.Packed(ZipEntry.STORED, (int) crc.getValue(), bytes.length, bytes);
    }

    /** Bytes that are in memory. */
    final class Held implements EntryData {
        private final byte[] bytes;

        Held(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public byte[] bytes() {
            return bytes;
        }
    }

    /** A file of a jar or folder, read only when it is written. */
    record Copied(ClassPathEntry container, String name) implements EntryData {
        @Override
        public byte[] bytes() throws IOException {
            try {
                return container.read(name);
            } catch (IOException e) {
                throw unreadable(e);
            }
        }

        @Override
        public JarArchive.Packed packed() throws IOException {
            if (!(container instanceof JarArchive archive)) {
                return EntryData.super.packed();
            }
            try {
                return archive.readPacked(name);
            } catch (IOException e) {
                throw unreadable(e);
            }
        }

        private IOException unreadable(IOException cause) {
            return new IOException(
                    name + " cannot be read from " + container.file() + ": " + cause.getMessage(), cause);
        }
    }
}
