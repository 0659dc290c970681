package org.monkeyc.pack;

import java.util.Locale;

/** A system for which a jar can carry the native libraries of graphics and sound. */
public enum Platform {
    LINUX_X64,
    LINUX_ARM64,
    WINDOWS_X64,
    WINDOWS_ARM64,
    MACOS_X64,
    MACOS_ARM64;

    /** As a user writes it, such as {@code linux-x64}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Where LWJGL looks for its libraries. */
    String folder() {
        return label().replace('-', '/') + "/";
    }
}
