package org.monkeyc.diag.catalogue;

/** An entry of the catalogue, which has one enum per subject. */
public interface Message {
    /** The constant's name, from which tools get a stable code. */
    String name();

    /** The text, with {@code {0}}, {@code {1}} and so on for the arguments. */
    String template();
}
