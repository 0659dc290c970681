package org.monkeyc.ship;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A PNG image, in the form that each system wants. The icon files of Windows and macOS can hold a PNG as it is. */
public final class Icon {
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int WIDTH_AT = 16;
    private static final int HEIGHT_AT = 20;
    private static final int ICO_HEADER = 22;
    private static final int ICNS_HEADER = 8;

    private final byte[] png;
    private final int side;

    private Icon(byte[] png, int side) {
        this.png = png;
        this.side = side;
    }

    /** Refuses all but a square PNG file. */
    public static Icon read(Path file) {
        ByteBuffer png;
        try {
            png = ByteBuffer.wrap(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read the icon " + file, e);
        }
        if (png.limit() < HEIGHT_AT + Integer.BYTES
                || png.getLong(0) != PNG_SIGNATURE
                || png.getInt(WIDTH_AT) != png.getInt(HEIGHT_AT)) {
            throw new IllegalArgumentException("the icon " + file + " is not a square PNG image");
        }
        return new Icon(png.array(), png.getInt(WIDTH_AT));
    }

    byte[] png() {
        return png;
    }

    /** Writes {@code name} with the system's extension, and gives that file. */
    Path write(OperatingSystem system, Path folder, String name) throws IOException {
        return switch (system) {
            case LINUX -> Files.write(folder.resolve(name + ".png"), png);
            case WINDOWS -> Files.write(folder.resolve(name + ".ico"), ico());
            case MACOS -> Files.write(folder.resolve(name + ".icns"), icns());
        };
    }

    private byte[] ico() {
        // 0 stands for 256 or more.
        byte size = (byte) Math.min(side, 256);
        ByteBuffer ico = ByteBuffer.allocate(ICO_HEADER + png.length).order(ByteOrder.LITTLE_ENDIAN);
        // An icon file of one image, which has no palette, one plane and 32 bits.
        ico.putShort((short) 0).putShort((short) 1).putShort((short) 1);
        ico.put(size).put(size).putShort((short) 0).putShort((short) 1).putShort((short) 32);
        return ico.putInt(png.length).putInt(ICO_HEADER).put(png).array();
    }

    private byte[] icns() {
        String slot = side <= 128 ? "ic07" : side <= 256 ? "ic08" : side <= 512 ? "ic09" : "ic10";
        ByteBuffer icns = ByteBuffer.allocate(2 * ICNS_HEADER + png.length);
        icns.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(icns.capacity());
        icns.put(slot.getBytes(StandardCharsets.US_ASCII)).putInt(ICNS_HEADER + png.length);
        return icns.put(png).array();
    }
}
