package org.monkeyc.lib.platform.sound;

import org.monkeyc.lib.platform.desktop.Pause;

/** The thread that runs the mixer: at the sound card's pace, or by the clock while it looks for one. */
final class Speaker extends Thread {
    /** About 10 ms. */
    private static final int BLOCK_FRAMES = 512;

    private static final long BLOCK_NANOS = BLOCK_FRAMES * 1_000_000_000L / Mixer.RATE;

    /** About a second. */
    private static final int BLOCKS_BETWEEN_TRIES = 100;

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

    /** A card is lost when, say, its headphones are unplugged. Another takes its place, or it comes back. */
    @Override
    public void run() {
        long due = System.nanoTime();
        while (!stopping) {
            try (SoundCard card = SoundCard.open()) {
                if (card != null) {
                    feed(card);
                    due = System.nanoTime();
                }
            }
            for (int i = 0; i < BLOCKS_BETWEEN_TRIES && !stopping; i++, due += BLOCK_NANOS) {
                Pause.sleep(due - System.nanoTime());
                mixer.mix(block);
            }
        }
    }

    private void feed(SoundCard card) {
        while (!stopping && card.isConnected()) {
            if (card.hasRoom()) {
                mixer.mix(block);
                card.queue(block);
            } else {
                Pause.sleep(BLOCK_NANOS / 4);
            }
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
