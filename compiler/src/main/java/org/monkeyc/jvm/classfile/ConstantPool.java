package org.monkeyc.jvm.classfile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The constants of a class file (JVMS 4.4). A damaged file gives an unchecked exception. */
public final class ConstantPool {
    private static final int COUNT_OFFSET = 8;
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    /** The size of a constant after its tag, by tag; for a text, the size of its length. */
    private static final int[] SIZES = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private final byte[] bytes;

    /** Where each constant begins, after its tag; 0 for an index that is not used. */
    private final int[] offsets;

    private final int end;

    public ConstantPool(byte[] classFile) {
        bytes = classFile;
        offsets = new int[u16(COUNT_OFFSET)];
        int at = COUNT_OFFSET + 2;
        for (int index = 1; index < offsets.length; index++) {
            int tag = bytes[at++];
            offsets[index] = at;
            at += SIZES[tag] + (tag == UTF8 ? u16(at) : 0);
            index += (tag == LONG || tag == DOUBLE) ? 1 : 0;
        }
        end = at;
    }

    /** The texts that contain an ASCII word, byte for character, which is right wherever they are ASCII. */
    public List<String> textsWith(String word) {
        byte[] wanted = word.getBytes(StandardCharsets.US_ASCII);
        List<String> texts = new ArrayList<>();
        for (int offset : offsets) {
            if (offset != 0 && bytes[offset - 1] == UTF8 && contains(offset, wanted)) {
                texts.add(rawText(offset));
            }
        }
        return texts;
    }

    /** The offset of what follows the pool. */
    int end() {
        return end;
    }

    String text(int index) {
        int offset = offsets[index];
        int size = 2 + u16(offset);
        for (int at = offset + 2; at < offset + size; at++) {
            if (bytes[at] < 0) {
                return decode(offset, size);
            }
        }
        return rawText(offset);
    }

    String className(int index) {
        return text(u16(offsets[index]));
    }

    int u16(int offset) {
        return (bytes[offset] & 0xFF) << 8 | (bytes[offset + 1] & 0xFF);
    }

    private boolean contains(int offset, byte[] word) {
        for (int at = offset + 2 + u16(offset) - word.length; at >= offset + 2; at--) {
            if (bytes[at] == word[0] && Arrays.equals(bytes, at, at + word.length, word, 0, word.length)) {
                return true;
            }
        }
        return false;
    }

    private String rawText(int offset) {
        return new String(bytes, offset + 2, u16(offset), StandardCharsets.ISO_8859_1);
    }

    private String decode(int offset, int size) {
        try {
            return new DataInputStream(new ByteArrayInputStream(bytes, offset, size)).readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
