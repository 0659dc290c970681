package org.monkeyc.lib.sound;

import org.jspecify.annotations.Nullable;

/** Decodes an MP3 file a frame at a time. Silence that the encoder says it added is cut, so that loops have no gap. */
final class Mp3Stream implements SampleSource {
    /** The filters of every decoder hold the sound back by this many samples. */
    private static final int DECODER_DELAY = 529;

    /** The sizes of the fields that a Xing frame's flags announce: frames, bytes, seek table and quality. */
    private static final int[] XING_FIELDS = {4, 4, 100, 4};

    /** From the encoder's name to its delay and padding. */
    private static final int DELAY_OFFSET = 21;

    private final byte[] file;
    private final Mp3Header format;
    private @Nullable Mp3Header first;

    /** The part that is played. These and the positions count the samples of all channels. */
    private long start;

    private long end = Long.MAX_VALUE;

    private Mp3Decoder decoder = new Mp3Decoder();
    private @Nullable Mp3Header next;
    private short[] frame = new short[0];
    private long frameStart;
    private long position;

    private Mp3Stream(byte[] file, Mp3Header format) {
        this.file = file;
        this.format = format;
        int content = format.start() + 4 + format.sideInformationSize();
        boolean isXing = Bytes.spell(file, content, "Xing") || Bytes.spell(file, content, "Info");
        first = isXing || Bytes.spell(file, format.start() + 36, "VBRI") ? format.next(file) : format;
        if (isXing) {
            readGaps(content + 4);
        }
        rewind();
    }

    /** Null if the file has no frames. */
    static @Nullable Mp3Stream open(byte[] file) {
        Mp3Header format = Mp3Header.find(file, 0);
        return format == null ? null : new Mp3Stream(file, format);
    }

    @Override
    public int channels() {
        return format.channels();
    }

    @Override
    public int rate() {
        return format.rate();
    }

    @Override
    public int read(short[] samples) {
        while (position >= frameStart + frame.length) {
            Mp3Header header = next;
            if (header == null) {
                return 0;
            }
            frameStart += frame.length;
            frame = decoder.decode(file, header, channels());
            next = header.next(file);
        }
        int count = (int) Math.min(samples.length, Math.min(frameStart + frame.length, end) - position);
        System.arraycopy(frame, (int) (position - frameStart), samples, 0, count);
        position += count;
        return count;
    }

    @Override
    public void rewind() {
        decoder = new Mp3Decoder();
        next = first;
        frame = new short[0];
        frameStart = 0;
        position = start;
    }

    /** The frames are counted anew, because programs that cut and join files leave the stated number as it was. */
    private void readGaps(int flagsAt) {
        int flags = new Bits(file, flagsAt).read(32);
        int encoder = flagsAt + 4;
        for (int i = 0; i < XING_FIELDS.length; i++) {
            encoder += ((flags >> i) & 1) * XING_FIELDS[i];
        }
        if (encoder + DELAY_OFFSET + 3 > format.end() || file[encoder] == 0) {
            return;
        }
        long length = 0;
        for (Mp3Header header = first; header != null; header = header.next(file)) {
            length += (long) header.granules() * Granule.LINES;
        }
        Bits gaps = new Bits(file, encoder + DELAY_OFFSET);
        start = (long) (gaps.read(12) + DECODER_DELAY) * channels();
        end = Math.max(start, (length - gaps.read(12) + DECODER_DELAY) * channels());
    }
}
