package org.monkeyc.lib.sound;

/** The runs of frequency lines that share a scale factor. Long bands come first; a short one comes once per window. */
final class Bands {
    static final int WINDOWS = 3;

    /** How a granule is divided in time. A mixed one is long in its lowest bands and short in the rest. */
    enum Shape {
        LONG,
        SHORT,
        MIXED
    }

    /** The widths of the long bands and of the short ones, for 44.1, 48, 32, 22.05, 24, 16 and 8 kHz. */
    private static final int[][] WIDTHS = {
        {4, 4, 4, 4, 4, 4, 6, 6, 8, 8, 10, 12, 16, 20, 24, 28, 34, 42, 50, 54, 76, 158},
        {4, 4, 4, 4, 6, 8, 10, 12, 14, 18, 22, 30, 56},
        {4, 4, 4, 4, 4, 4, 6, 6, 6, 8, 10, 12, 16, 18, 22, 28, 34, 40, 46, 54, 54, 192},
        {4, 4, 4, 4, 6, 6, 10, 12, 14, 16, 20, 26, 66},
        {4, 4, 4, 4, 4, 4, 6, 6, 8, 10, 12, 16, 20, 24, 30, 38, 46, 56, 68, 84, 102, 26},
        {4, 4, 4, 4, 6, 8, 12, 16, 20, 26, 34, 42, 12},
        {6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 38, 46, 52, 60, 68, 58, 54},
        {4, 4, 4, 6, 6, 8, 10, 14, 18, 26, 32, 42, 18},
        {6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 18, 22, 26, 32, 38, 46, 54, 62, 70, 76, 36},
        {4, 4, 4, 6, 8, 10, 12, 14, 18, 24, 32, 44, 12},
        {6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 38, 46, 52, 60, 68, 58, 54},
        {4, 4, 4, 6, 8, 10, 12, 14, 18, 24, 30, 40, 18},
        {12, 12, 12, 12, 12, 12, 16, 20, 24, 28, 32, 40, 48, 56, 64, 76, 90, 2, 2, 2, 2, 2},
        {8, 8, 8, 12, 16, 20, 24, 28, 36, 2, 2, 2, 26}
    };

    final Shape shape;
    final int longCount;
    final int count;
    private final int[] starts;

    Bands(Mp3Header header, Shape shape) {
        this.shape = shape;
        int row = 2 * rowOf(header.rate());
        int[] longWidths = WIDTHS[row];
        int[] shortWidths = WIDTHS[row + 1];
        longCount = switch (shape) {
            case LONG -> longWidths.length;
            case SHORT -> 0;
            case MIXED -> header.isLowRate() ? 6 : 8;
        };
        int firstShort = shape == Shape.MIXED ? 3 : 0;
        count = longCount + (shape == Shape.LONG ? 0 : WINDOWS * (shortWidths.length - firstShort));
        starts = new int[count + 1];
        for (int band = 0; band < count; band++) {
            int width = band < longCount ? longWidths[band] : shortWidths[firstShort + (band - longCount) / WINDOWS];
            starts[band + 1] = starts[band] + width;
        }
    }

    /** A band's first line; the end of the granule for any band after the last. */
    int start(int band) {
        return starts[Math.min(band, count)];
    }

    /** Which window a short band belongs to. */
    int window(int band) {
        return (band - longCount) % WINDOWS;
    }

    /** 11.025 and 12 kHz have the bands of 16 kHz. */
    private static int rowOf(int rate) {
        return switch (rate) {
            case 44100 -> 0;
            case 48000 -> 1;
            case 32000 -> 2;
            case 22050 -> 3;
            case 24000 -> 4;
            case 8000 -> 6;
            default -> 5;
        };
    }
}
