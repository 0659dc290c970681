package org.monkeyc.lib.brl;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.monkeyc.lib.os.TextFiles;
import org.monkeyc.runtime.Forgiving;
import org.monkeyc.runtime.Stop;

/** Reads and writes the values in a {@link Memory}. They are static so that DataBuffer inherits no names. */
public final class Access {
    private Access() {}

    /** What a forgiving program asks before each access. A run, which is cut to what fits, has the size 0. */
    public static boolean allows(Memory memory, int at, int size, String place) {
        return (size == 0 ? at >= 0 : memory.holds(at, size))
                || Forgiving.refuse(at, "a DataBuffer", Memory.length(memory), place);
    }

    public static int peekByte(Memory memory, int at) {
        return memory.bytes().get(memory.checked(at, 1));
    }

    public static void pokeByte(Memory memory, int at, int value) {
        memory.bytes().put(memory.checked(at, 1), (byte) value);
    }

    public static int peekShort(Memory memory, int at) {
        return memory.bytes().getShort(memory.checked(at, 2));
    }

    public static void pokeShort(Memory memory, int at, int value) {
        memory.bytes().putShort(memory.checked(at, 2), (short) value);
    }

    public static int peekInt(Memory memory, int at) {
        return memory.bytes().getInt(memory.checked(at, 4));
    }

    public static void pokeInt(Memory memory, int at, int value) {
        memory.bytes().putInt(memory.checked(at, 4), value);
    }

    public static float peekFloat(Memory memory, int at) {
        return memory.bytes().getFloat(memory.checked(at, 4));
    }

    public static void pokeFloat(Memory memory, int at, float value) {
        memory.bytes().putFloat(memory.checked(at, 4), value);
    }

    /** Copies as much as fits on both sides; the ranges may overlap. */
    public static void copy(Memory source, int at, Memory target, int targetAt, int count) {
        int fitting = target.fit(targetAt, source.fit(at, count, 1), 1);
        if (fitting > 0) {
            target.bytes().put(targetAt, source.bytes(), at, fitting);
        }
    }

    public static String peekText(Memory memory, int at, int count, String encoding) {
        byte[] bytes = memory.copyOf(at, count);
        return isUtf8(encoding) ? TextFiles.decodeUnmarked(bytes) : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Writes as much as fits, and returns the length of the whole text in bytes. */
    public static int pokeText(Memory memory, int at, String text, String encoding) {
        byte[] encoded = encode(text, encoding);
        ByteBuffer window = memory.window(at, encoded.length);
        window.put(encoded, 0, window.remaining());
        return encoded.length;
    }

    /** Makes the encoded text the buffer's whole contents. */
    public static void fillWithText(Memory memory, String text, String encoding) {
        memory.adopt(encode(text, encoding));
    }

    static byte[] encode(String text, String encoding) {
        if (isUtf8(encoding)) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        byte[] lowBytes = new byte[text.length()];
        for (int i = 0; i < lowBytes.length; i++) {
            lowBytes[i] = (byte) text.charAt(i);
        }
        return lowBytes;
    }

    private static boolean isUtf8(String encoding) {
        return switch (encoding) {
            case "utf8" -> true;
            case "ascii" -> false;
            default -> throw new Stop("Unknown encoding '" + encoding + "': use 'utf8' or 'ascii'");
        };
    }
}
