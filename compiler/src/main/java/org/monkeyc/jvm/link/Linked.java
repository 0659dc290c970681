package org.monkeyc.jvm.link;

import org.monkeyc.ir.Program;

/** A program whose foreign symbols are all bound. If it is a library, it has gained its entry points for Java. */
public record Linked(Program program, Linkage linkage) {}
