package org.monkeyc.lib.platform.sound;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.sound.SampleSource;

/** One channel of the mixer. It resamples by linear interpolation. The game and the speaker's thread share it. */
final class Voice {
    static final int STOPPED = 0;
    static final int PLAYING = 1;
    static final int PAUSED = 2;

    /** Bounds the work for one output frame, whatever rate a file or a game asks for. */
    private static final double MOST_FRAMES_PER_STEP = 256;

    private static final float FULL_SCALE = 32768;

    private final short[] piece = new short[1024];
    private int pieceLength;
    private int piecePosition;

    private @Nullable SampleSource source;
    private boolean looping;
    private boolean paused;
    private boolean exhausted;

    private double volume = 1;
    private double pan;
    private double speed = 1;

    /** The output lies this far from the current frame to the next. */
    private double phase;

    private float left;
    private float right;
    private float nextLeft;
    private float nextRight;

    synchronized void play(SampleSource newSource, boolean loop) {
        stop();
        source = newSource;
        looping = loop;
        exhausted = false;
        pieceLength = 0;
        piecePosition = 0;
        phase = 0;
        // Two steps bring the first frame into place.
        step(newSource);
        if (!step(newSource)) {
            stop();
        }
    }

    /** Goes to a time in what is playing, by decoding up to there. Past the end, that is the end. */
    synchronized void seek(double seconds) {
        SampleSource playing = source;
        if (playing == null) {
            return;
        }
        playing.rewind();
        exhausted = false;
        long samples = Math.round(Math.max(0, seconds) * playing.rate()) * playing.channels();
        for (pieceLength = playing.read(piece);
                pieceLength > 0 && samples >= pieceLength;
                pieceLength = playing.read(piece)) {
            samples -= pieceLength;
        }
        piecePosition = (int) Math.min(samples, pieceLength);
    }

    synchronized void stop() {
        if (source != null) {
            source.close();
            source = null;
        }
        paused = false;
    }

    synchronized void setPaused(boolean pause) {
        paused = pause && source != null;
    }

    synchronized int state() {
        if (source == null) {
            return STOPPED;
        }
        return paused ? PAUSED : PLAYING;
    }

    synchronized void setVolume(double newVolume) {
        volume = clamp(newVolume, 0, 1);
    }

    synchronized void setPan(double newPan) {
        pan = clamp(newPan, -1, 1);
    }

    synchronized void setSpeed(double newSpeed) {
        speed = clamp(newSpeed, 0, Float.MAX_VALUE);
    }

    /** Adds the next frames to stereo output. */
    synchronized void mixInto(float[] out, int frames, int outputRate) {
        SampleSource playing = source;
        if (playing == null || paused) {
            return;
        }
        // Mono keeps its power as it moves; stereo only loses its far side.
        boolean mono = playing.channels() == 1;
        float leftGain = (float) (volume * (mono ? Math.sqrt((1 - pan) / 2) : Math.min(1, 1 - pan)));
        float rightGain = (float) (volume * (mono ? Math.sqrt((1 + pan) / 2) : Math.min(1, 1 + pan)));
        double stride = Math.min(speed * playing.rate() / outputRate, MOST_FRAMES_PER_STEP);
        for (int i = 0; i < frames; i++) {
            out[2 * i] += leftGain * (left + (nextLeft - left) * (float) phase);
            out[2 * i + 1] += rightGain * (right + (nextRight - right) * (float) phase);
            for (phase += stride; phase >= 1; phase--) {
                if (!step(playing)) {
                    stop();
                    return;
                }
            }
        }
    }

    /** Moves on by one frame of the source, and tells whether there was one. Silence follows the last. */
    private boolean step(SampleSource playing) {
        if (exhausted) {
            return false;
        }
        left = nextLeft;
        right = nextRight;
        if (piecePosition == pieceLength) {
            refill(playing);
        }
        exhausted = pieceLength == 0;
        if (exhausted) {
            nextLeft = 0;
            nextRight = 0;
        } else {
            nextLeft = piece[piecePosition] / FULL_SCALE;
            piecePosition += playing.channels();
            nextRight = piece[piecePosition - 1] / FULL_SCALE;
        }
        return true;
    }

    private void refill(SampleSource playing) {
        piecePosition = 0;
        pieceLength = playing.read(piece);
        if (pieceLength == 0 && looping) {
            playing.rewind();
            pieceLength = playing.read(piece);
        }
    }

    private static double clamp(double value, double low, double high) {
        return Double.isNaN(value) ? 0 : Math.max(low, Math.min(high, value));
    }
}
