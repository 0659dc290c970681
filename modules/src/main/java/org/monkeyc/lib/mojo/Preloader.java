package org.monkeyc.lib.mojo;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.ShaderCalls;
import org.monkeyc.lib.platform.window.Bindings;

/**
 * Reads and verifies what the first frame needs, on another core while the game's thread opens the window. It runs no
 * code of those classes.
 */
final class Preloader extends Thread implements Consumer<Class<?>> {
    private Preloader() {
        super("mojo preloader");
        setDaemon(true);
    }

    static void linkClasses() {
        new Preloader().start();
    }

    /** Does what it can of a game's start with no display, so that {@code monkeyc package} sees what that loads. */
    public static void main(String[] arguments) {
        linkClasses();
        Storage.mount();
        Bindings.loadWithoutDisplay();
    }

    @Override
    public void run() {
        try {
            Bindings.list(this);
            List.of(Graphics.class, GraphicsDevice.class, Batch.class, Texture.class, Picture.class, Bitmap.class)
                    .forEach(this);
            List.of(Matrix.class, Brush.class, Shapes.class, DefaultFont.class, CommonCalls.class, ShaderCalls.class)
                    .forEach(this);
        } catch (LinkageError expected) {
            // The game's thread meets it in its turn, and reports it.
        }
    }

    /** Java has no call that links a class without initialising it, but reflection has that effect. */
    @Override
    public void accept(Class<?> type) {
        Objects.requireNonNull(type.getConstructors());
    }
}
