package org.monkeyc.lib.mojo;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.Rehearsal;
import org.monkeyc.lib.platform.dialog.Alerts;
import org.monkeyc.lib.platform.sound.Channels;
import org.monkeyc.lib.platform.window.Events;
import org.monkeyc.lib.platform.window.Loop;
import org.monkeyc.lib.platform.window.Play;
import org.monkeyc.lib.platform.window.Shell;
import org.monkeyc.runtime.Launcher;
import org.monkeyc.runtime.Player;
import org.monkeyc.runtime.Stop;

/** The life cycle: opens the window once {@code Main} has returned, then renders and updates for ever. */
public final class Game implements Runnable, Play {

    private static final Schedule SCHEDULE = new Schedule();
    private static final boolean AUTO_SUSPEND = Settings.flag("MOJO_AUTO_SUSPEND_ENABLED", true);
    private static boolean registered;

    /** Set only under {@code run --reload}. */
    static @Nullable Consumer<Game> betweenFrames;

    private final Callbacks app;
    private final Input input;
    private boolean suspended;
    private int framesToRehearse;

    private Game(Callbacks app) {
        this.app = app;
        this.input = new Input(app);
    }

    public static void register(Callbacks app) {
        if (registered) {
            throw new Stop("App has already been created");
        }
        registered = true;
        Preloader.linkClasses();
        Launcher.afterMain(new Game(app));
    }

    public static void setUpdateRate(int hertz) {
        SCHEDULE.restart(hertz);
    }

    public static int updateRate() {
        return SCHEDULE.rate();
    }

    public static void openUrl(String url) {
        if (!Rehearsal.isActive()) {
            Shell.openUrl(url);
        }
    }

    public static void end() {
        Launcher.exit(0);
    }

    @Override
    public void run() {
        framesToRehearse = Rehearsal.isActive() ? Rehearsal.frames() : 0;
        Window.open();
        app.create();
        Loop.run(this);
    }

    @Override
    public void render() {
        Graphics.begin();
        app.render();
        Graphics.end();
        if (Rehearsal.isActive() && --framesToRehearse == 0) {
            Loop.keepPicture();
            end();
        }
    }

    @Override
    public boolean isSuspended() {
        return suspended;
    }

    @Override
    public long nanosToWait() {
        return Rehearsal.isActive() ? 0 : SCHEDULE.delay(System.nanoTime());
    }

    @Override
    public void advance() {
        if (Rehearsal.isActive()) {
            step();
        } else {
            catchUp();
        }
    }

    /** One update, a fixed time after the last, however long the frame really took. */
    private void step() {
        long nanos = SCHEDULE.fixedStep();
        Clock.advance(nanos);
        Channels.rehearse(nanos * 1e-9);
        takeEvents();
        update();
    }

    private void catchUp() {
        takeEvents();
        followFocus();
        if (!suspended) {
            do {
                update();
            } while (SCHEDULE.updated(System.nanoTime()));
        }
    }

    private void takeEvents() {
        if (betweenFrames != null) {
            betweenFrames.accept(this);
        }
        Events.deliver(input);
        if (Window.followResize()) {
            app.resize();
        }
    }

    private void update() {
        Pads.poll();
        app.update();
        Input.endUpdate();
    }

    private void followFocus() {
        if ((Events.isHidden() || (AUTO_SUSPEND && Events.hasLostFocus())) == suspended) {
            return;
        }
        suspended = !suspended;
        if (suspended) {
            app.suspend();
            Channels.setSuspended(true);
        } else {
            Channels.setSuspended(false);
            SCHEDULE.restart(SCHEDULE.rate());
            app.resume();
        }
    }

    /** {@link Player#find} makes one by name. It is nested so that it is packed whenever a game is. */
    public static final class CrashNotice implements Player {
        @Override
        public void tellOfCrash(String report, boolean written) {
            Channels.setSuspended(true);
            Alerts.tell("The game has to close.", report, written);
        }
    }
}
