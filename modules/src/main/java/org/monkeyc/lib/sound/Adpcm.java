package org.monkeyc.lib.sound;

import java.util.Arrays;

/** The two codings of WAV that have four bits to a sample. Each block starts afresh, and the last may be short. */
final class Adpcm {
    private static final int[] IMA_STEPS = {
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
        107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796,
        876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871,
        5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623,
        27086, 29794, 32767
    };
    private static final int[] IMA_STEP_CHANGES = {-1, -1, -1, -1, 2, 4, 6, 8};

    /** The weights of the last two samples, in 256ths. */
    private static final int[][] MICROSOFT_PREDICTORS = {
        {256, 0}, {512, -256}, {0, 0}, {192, 64}, {240, 0}, {460, -208}, {392, -232}
    };

    /** By the magnitude of a code, in 256ths. */
    private static final int[] MICROSOFT_STEP_FACTORS = {230, 230, 230, 230, 307, 409, 512, 614, 768};

    private Adpcm() {}

    /** The channels take turns of four bytes: first a sample and a step, then eight codes at a time. */
    static short[] ima(byte[] data, int channels, int blockSize) {
        short[] samples = new short[2 * data.length];
        int length = 0;
        for (int block = 0; block < data.length; block += blockSize) {
            int turns = Math.min(blockSize, data.length - block) / (4 * channels);
            if (turns == 0) {
                break;
            }
            int codes = 8 * (turns - 1);
            for (int channel = 0; channel < channels; channel++) {
                int start = block + 4 * channel;
                short sample = Bytes.signed16(data, start);
                int index = data[start + 2];
                samples[length + channel] = sample;
                for (int i = 0; i < codes; i++) {
                    int code = data[start + (i / 8 + 1) * 4 * channels + i % 8 / 2] >> (i % 2 * 4);
                    index = Math.max(0, Math.min(IMA_STEPS.length - 1, index));
                    sample = HeldSamples.clamp(sample + imaChange(code, IMA_STEPS[index]));
                    index += IMA_STEP_CHANGES[code & 7];
                    samples[length + (i + 1) * channels + channel] = sample;
                }
            }
            length += (codes + 1) * channels;
        }
        return Arrays.copyOf(samples, length);
    }

    /** A block has each channel's predictor, step, second sample and first sample, and then codes in turn. */
    static short[] microsoft(byte[] data, int channels, int blockSize) {
        short[] samples = new short[2 * data.length];
        int length = 0;
        for (int block = 0; block < data.length; block += blockSize) {
            int codes = 2 * (Math.min(blockSize, data.length - block) - 7 * channels);
            if (codes < 0) {
                break;
            }
            for (int channel = 0; channel < channels; channel++) {
                int[] weights = MICROSOFT_PREDICTORS[(data[block + channel] & 0xff) % MICROSOFT_PREDICTORS.length];
                int step = Bytes.signed16(data, block + channels + 2 * channel);
                samples[length + channels + channel] = Bytes.signed16(data, block + 3 * channels + 2 * channel);
                samples[length + channel] = Bytes.signed16(data, block + 5 * channels + 2 * channel);
                for (int i = channel; i < codes; i += channels) {
                    int code = (data[block + 7 * channels + i / 2] << (24 + i % 2 * 4)) >> 28;
                    int at = length + 2 * channels + i;
                    int predicted =
                            (samples[at - channels] * weights[0] + samples[at - 2 * channels] * weights[1]) >> 8;
                    samples[at] = HeldSamples.clamp(predicted + code * step);
                    step = Math.max(16, (step * MICROSOFT_STEP_FACTORS[Math.abs(code)]) >> 8);
                }
            }
            length += 2 * channels + codes;
        }
        return Arrays.copyOf(samples, length);
    }

    /** Each part is rounded by itself, as encoders expect. */
    private static int imaChange(int code, int step) {
        int change = step >> 3;
        for (int bit = 0; bit < 3; bit++) {
            change += ((code >> bit) & 1) * (step >> (2 - bit));
        }
        return (code & 8) != 0 ? -change : change;
    }
}
