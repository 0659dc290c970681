package org.monkeyc.jvm.link;

import org.monkeyc.ir.Program;

/** A program whose foreign symbols are all bound.  */
public record LinkedProgram(Program program, Linkage linkage) {}
