package org.monkeyc.lib.mojo;

/** What the game loop tells the program. mojo.app passes each call on to the program's {@code App}. */
public interface Callbacks {
    void create();

    void update();

    void render();

    void suspend();

    void resume();

    void resize();

    void close();

    void drop(String path);
}
