package org.monkeyc.ir;

/** The identity of a loop, for the jumps inside it. */
public final class Label {}
