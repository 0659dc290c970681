package org.monkeyc.tools.web.page.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.window.Loop;
import org.monkeyc.lib.platform.window.Play;
import org.monkeyc.tools.web.page.Page;
import org.monkeyc.tools.web.page.Replaces;
import org.teavm.interop.Export;

/** Plays a game in the browser's frames. */
public final class PageLoop implements Runnable {
    /** Frames come a little early or late. An update that is nearly due would otherwise wait for a whole one more. */
    private static final long EARLY_NANOS = 4_000_000;

    private static @Nullable PageLoop running;

    private final Play play;
    private boolean stirred;

    private PageLoop(Play play) {
        this.play = play;
    }

    @Replaces(Loop.class)
    static void run(Play play) {
        running = new PageLoop(play);
        Page.hold();
        play.render();
        Frames.present();
        Frames.start();
    }

    /** There is no second core to do it on. */
    @Replaces(name = "org.monkeyc.lib.mojo.Preloader")
    static void linkClasses() {}

    /** {@code stirred} is whether the page has changed: its size, its focus, or whether it can be seen. */
    @Export(name = "frame")
    static void frame(boolean stirred) {
        if (running != null) {
            running.stirred = stirred;
            Page.run(running);
        }
    }

    @Override
    public void run() {
        if (stirred || (!play.isSuspended() && play.nanosToWait() <= EARLY_NANOS)) {
            play.advance();
            play.render();
            Frames.present();
        }
    }
}
