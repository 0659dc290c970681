package org.monkeyc.lib.sound;

import java.util.Arrays;

/** Turns each frame of a stream, in order, into samples. */
final class Mp3Decoder {
    /** A frame's main data may begin this far back, in the space that earlier frames left unused. */
    private static final int RESERVOIR_BYTES = 511;

    private final HybridFilter[] hybrids = {new HybridFilter(), new HybridFilter()};
    private final PolyphaseFilter[] polyphases = {new PolyphaseFilter(), new PolyphaseFilter()};
    private byte[] mainData = new byte[0];

    /** The samples have the given number of channels, since a stream may change between mono and stereo. */
    short[] decode(byte[] file, Mp3Header header, int channels) {
        short[] samples = new short[header.granules() * Granule.LINES * channels];
        Bits side = new Bits(file, header.sideInformationStart());
        int start = appendMainData(file, header) - side.read(header.isLowRate() ? 8 : 9);
        if (start < 0) {
            // The file was cut from a longer one, and this frame began in the part that is gone.
            return samples;
        }
        Granule[][] granules = Granule.readSideInformation(side, header);
        Bits main = new Bits(mainData, start);
        for (int time = 0; time < granules.length; time++) {
            Granule[] pair = granules[time];
            for (int channel = 0; channel < pair.length; channel++) {
                pair[channel].readMainData(main, granules[0][channel]);
            }
            if (header.hasMidSide() || header.hasIntensity()) {
                JointStereo.separate(header, pair[0], pair[1]);
            }
            for (int channel = 0; channel < channels; channel++) {
                float[][] slots = hybrids[channel].toSubbands(pair[Math.min(channel, pair.length - 1)]);
                polyphases[channel].toSamples(slots, samples, time * Granule.LINES * channels + channel, channels);
            }
        }
        return samples;
    }

    /** Gives the place of the frame's own bytes. */
    private int appendMainData(byte[] file, Mp3Header header) {
        int from = Math.min(header.sideInformationStart() + header.sideInformationSize(), header.end());
        int size = header.end() - from;
        int kept = Math.min(mainData.length, RESERVOIR_BYTES);
        mainData = Arrays.copyOfRange(mainData, mainData.length - kept, mainData.length + size);
        System.arraycopy(file, from, mainData, kept, size);
        return kept;
    }
}
