package org.monkeyc.diag;

/** Only an error stops a build. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE
}
