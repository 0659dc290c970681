package org.monkeyc.driver;

/** The version of the compiler. A test holds it equal to the build's. */
public final class Version {
    public static final String CURRENT = "0.1.0";

    private Version() {}
}
