package org.monkeyc.ship;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells programs by their first bytes, because a file that has been on Windows has no permissions to go by. */
final class Executables {
    private static final int HEADER_BYTES = 1024;
    private static final int ELF = 0x464C457F;
    private static final int MACH_O = 0xFEEDFACF;
    private static final short PORTABLE_EXECUTABLE = 'M' | 'Z' << 8;
    private static final short SCRIPT = '#' | '!' << 8;

    /** {@code processor} is {@code x64} or {@code arm64}. */
    record Machine(OperatingSystem system, String processor) {}

    private Executables() {}

    /** Whether Linux or macOS could run the file. */
    static boolean needsPermission(Path file) throws IOException {
        ByteBuffer header = header(file);
        return header.getInt(0) == ELF || header.getInt(0) == MACH_O || header.getShort(0) == SCRIPT;
    }

    /** Null unless it is a program for one of the systems and processors that monkeyc knows. */
    static @Nullable Machine machine(Path program) throws IOException {
        ByteBuffer header = header(program);
        if (header.getInt(0) == ELF) {
            return machine(OperatingSystem.LINUX, header.getChar(18), 0x3E, 0xB7);
        }
        if (header.getInt(0) == MACH_O) {
            return machine(OperatingSystem.MACOS, header.getInt(4), 0x01000007, 0x0100000C);
        }
        int processorAt = header.getChar(0x3C) + 4;
        if (header.getShort(0) == PORTABLE_EXECUTABLE && processorAt + Character.BYTES <= HEADER_BYTES) {
            return machine(OperatingSystem.WINDOWS, header.getChar(processorAt), 0x8664, 0xAA64);
        }
        return null;
    }

    private static @Nullable Machine machine(OperatingSystem system, int processor, int x64, int arm64) {
        return processor == x64 || processor == arm64 ? new Machine(system, processor == x64 ? "x64" : "arm64") : null;
    }

    private static ByteBuffer header(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(HEADER_BYTES), HEADER_BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
    }
}
