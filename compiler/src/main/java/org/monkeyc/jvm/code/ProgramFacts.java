package org.monkeyc.jvm.code;

import org.monkeyc.jvm.names.ClassNames;
import org.monkeyc.jvm.names.Hierarchy;
import org.monkeyc.jvm.names.MemberNames;

/** All that one class's code needs to know about the others. Any number of threads may read it. */
public record ProgramFacts(ClassNames classes, MemberNames members, Hierarchy hierarchy, CaughtTypes caught) {}
