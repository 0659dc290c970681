package org.monkeyc.driver;

/** What a compilation is to produce. */
public enum Goal {
    DIAGNOSTICS,
    IR_LISTING,
    BYTECODE_LISTING,
    CLASSES_IN_MEMORY,
    CLASSES_IN_FOLDER,
    JAR
}
