package org.monkeyc.tools.web.page;

/** Stands for the main class of the program that is being translated. */
public final class ProgramMain {
    private ProgramMain() {}

    public static native void main(String[] arguments);
}
