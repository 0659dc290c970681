package org.monkeyc.lib.sound;

/** Recovers left and right from a sum and a difference, or from one spectrum and a position for each band. */
final class JointStereo {
    private static final float ROOT_HALF = (float) Math.sqrt(0.5);
    private static final int MIDDLE = 3;

    private JointStereo() {}

    static void separate(Mp3Header header, Granule left, Granule right) {
        Bands bands = right.bands;
        boolean[] isPositioned = header.hasIntensity() ? silentTop(right) : new boolean[bands.count];
        int windows = bands.shape == Bands.Shape.LONG ? 1 : Bands.WINDOWS;
        for (int band = 0; band < bands.count; band++) {
            // The highest band has no scale factor, and takes the position of the one below.
            int source = band < bands.count - windows ? band : band - windows;
            if (isPositioned[band] && !isPositioned[source]) {
                position(header, left, right, band, header.isLowRate() ? 0 : MIDDLE);
            } else if (isPositioned[band] && !right.scaleFactors.isNoPosition[source]) {
                position(header, left, right, band, right.scaleFactors.values[source]);
            } else if (header.hasMidSide()) {
                for (int line = bands.start(band), end = bands.start(band + 1); line < end; line++) {
                    float mid = left.lines[line];
                    left.lines[line] = (mid + right.lines[line]) * ROOT_HALF;
                    right.lines[line] = (mid - right.lines[line]) * ROOT_HALF;
                }
            }
        }
    }

    /** The bands from which a granule is silent all the way up, in each window by itself. */
    private static boolean[] silentTop(Granule granule) {
        Bands bands = granule.bands;
        boolean[] silent = new boolean[bands.count];
        int soundingWindows = 0;
        for (int band = bands.count - 1; band >= 0; band--) {
            int windows = band < bands.longCount ? -1 : 1 << bands.window(band);
            for (int line = bands.start(band); line < bands.start(band + 1); line++) {
                soundingWindows |= granule.lines[line] == 0 ? 0 : windows;
            }
            silent[band] = (soundingWindows & windows) == 0;
        }
        return silent;
    }

    private static void position(Mp3Header header, Granule left, Granule right, int band, int position) {
        float leftShare;
        float rightShare;
        if (header.isLowRate()) {
            float far = Granule.amplitude(-(((position + 1) / 2) << (right.scaleFactorCode & 1)));
            leftShare = position % 2 == 1 ? far : 1;
            rightShare = position % 2 == 1 ? 1 : far;
        } else {
            double angle = position * Math.PI / 12;
            leftShare = (float) (Math.sin(angle) / (Math.sin(angle) + Math.cos(angle)));
            rightShare = 1 - leftShare;
        }
        for (int line = right.bands.start(band); line < right.bands.start(band + 1); line++) {
            right.lines[line] = left.lines[line] * rightShare;
            left.lines[line] *= leftShare;
        }
    }
}
