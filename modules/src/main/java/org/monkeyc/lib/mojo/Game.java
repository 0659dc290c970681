package org.monkeyc.lib.mojo;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Launcher;
import org.monkeyc.runtime.Out;
import org.monkeyc.runtime.Player;
import org.monkeyc.runtime.Stop;

/** The life cycle: opens the window once {@code Main} has returned, then renders and updates for ever. */
public final class Game implements Runnable {
    /** A collector copies less than this well within a frame. */
    private static final long LARGE_WORLD_BYTES = 16L << 20;

    private static final Schedule SCHEDULE = new Schedule();
    private static boolean registered;

    /** Set only under {@code run --reload}. */
    static @Nullable Consumer<Game> betweenFrames;

    private final Callbacks app;
    private boolean suspended;

    private Game(Callbacks app) {
        this.app = app;
    }

    public static void register(Callbacks app) {
        if (registered) {
            throw new Stop("App has already been created");
        }
        registered = true;
        Preloader.linkClasses();
        Storage.mount();
        Launcher.afterMain(new Game(app));
    }

    public static void setUpdateRate(int hertz) {
        SCHEDULE.restart(hertz);
    }

    public static int updateRate() {
        return SCHEDULE.rate();
    }

    public static void openUrl(String url) {
        if (!Rehearsal.ACTIVE) {
            Desktop.current().open(url);
        }
    }

    public static void end() {
        Launcher.exit(0);
    }

    @Override
    public void run() {
        Rehearsal rehearsal = Rehearsal.ACTIVE ? Rehearsal.fromProperties() : null;
        Window.open();
        app.create();
        settleHeap();
        while (true) {
            Graphics.begin();
            app.render();
            Graphics.end();
            if (rehearsal != null && rehearsal.finishFrame()) {
                end();
            }
            Window.present();
            Out.flush();
            if (rehearsal != null) {
                step();
            } else {
                catchUp();
            }
        }
    }

    /** What a game has loaded is young, and would be copied by each of the first collections in the middle of play. */
    private static void settleHeap() {
        Runtime jvm = Runtime.getRuntime();
        if (jvm.totalMemory() - jvm.freeMemory() > LARGE_WORLD_BYTES) {
            jvm.gc();
        }
    }

    /** One update, a fixed time after the last, however long the frame really took. */
    private void step() {
        long nanos = SCHEDULE.fixedStep();
        Clock.advance(nanos);
        Audio.advance(nanos);
        takeEvents();
        update();
    }

    private void catchUp() {
        if (suspended) {
            Window.awaitEvents();
        } else {
            Clock.sleep(SCHEDULE.delay(System.nanoTime()));
        }
        takeEvents();
        followFocus();
        if (!suspended) {
            do {
                update();
            } while (SCHEDULE.updated(System.nanoTime()));
        }
    }

    private void update() {
        Pads.poll();
        app.update();
        Input.endUpdate();
    }

    private void takeEvents() {
        if (betweenFrames != null) {
            betweenFrames.accept(this);
        }
        Window.pollEvents();
        Events.deliver(app);
        if (Window.followResize()) {
            app.resize();
        }
    }

    private void followFocus() {
        if (Events.isInBackground() == suspended) {
            return;
        }
        suspended = !suspended;
        if (suspended) {
            app.suspend();
            Audio.setSuspended(true);
        } else {
            Audio.setSuspended(false);
            SCHEDULE.restart(SCHEDULE.rate());
            app.resume();
        }
    }

    /** {@link Player#find} makes one by name. It is nested so that it is packed whenever a game is. */
    public static final class CrashNotice implements Player {
        @Override
        public void tellOfCrash(String report, boolean written) {
            Audio.setSuspended(true);
            Alerts.tell("The game has to close.", report, written);
        }
    }
}
