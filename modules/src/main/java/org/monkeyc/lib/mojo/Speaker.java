package org.monkeyc.lib.mojo;

/** The thread that runs the mixer: at the sound card's pace, or without one by the clock. */
final class Speaker extends Thread {
    /** About 10 ms. */
    private static final int BLOCK_FRAMES = 512;

    private static final long BLOCK_NANOS = BLOCK_FRAMES * 1_000_000_000L / Mixer.RATE;

    /** A stuck driver must not keep the process from ending. */
    private static final long PATIENCE_MILLIS = 2000;

    private final Mixer mixer;
    private final float[] block = new float[2 * BLOCK_FRAMES];
    private volatile boolean stopping;

    private Speaker(Mixer mixer) {
        super("mojo speaker");
        this.mixer = mixer;
    }

    static void start(Mixer mixer) {
        Speaker speaker = new Speaker(mixer);
        speaker.setDaemon(true);
        speaker.start();
        // OpenAL's own threads can crash a process that exits with the device open.
        Runtime.getRuntime().addShutdownHook(new Thread(speaker::finish));
    }

    @Override
    public void run() {
        try (SoundCard card = SoundCard.open()) {
            while (card != null && !stopping && card.isConnected()) {
                if (card.hasRoom()) {
                    mixer.mix(block);
                    card.queue(block);
                } else {
                    Clock.sleep(BLOCK_NANOS / 4);
                }
            }
        }
        for (long due = System.nanoTime(); !stopping; due += BLOCK_NANOS) {
            Clock.sleep(due - System.nanoTime());
            mixer.mix(block);
        }
    }

    private void finish() {
        stopping = true;
        try {
            join(PATIENCE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
