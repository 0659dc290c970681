package org.monkeyc.driver;

/** What a compilation is to produce. */
public enum Goal {
    /** The syntax trees of a Monkey program, which is not checked. */
    MODULES,
    DIAGNOSTICS,
    IR_LISTING,
    BYTECODE_LISTING,
    CLASSES_IN_MEMORY,
    CLASSES_IN_FOLDER,
    JAR,
    /** A folder that a browser runs. */
    SITE
}
