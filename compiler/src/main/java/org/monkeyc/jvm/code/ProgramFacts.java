package org.monkeyc.jvm.code;

import java.util.List;
import org.monkeyc.ir.InlinedLine;
import org.monkeyc.jvm.names.ClassNames;
import org.monkeyc.jvm.names.InheritanceFacts;
import org.monkeyc.jvm.names.MemberNames;

/** All that one class's code needs to know about the others. Any number of threads may read it. */
public record ProgramFacts(
        ClassNames classes,
        MemberNames members,
        InheritanceFacts hierarchy,
        CaughtTypes caught,
        List<InlinedLine> inlinedLines) {}
