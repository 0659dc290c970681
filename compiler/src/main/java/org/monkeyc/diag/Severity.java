package org.monkeyc.diag;

import java.util.Locale;

/** Only an error stops a build. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    /** The word that the user sees. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
