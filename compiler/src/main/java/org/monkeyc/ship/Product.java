package org.monkeyc.ship;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a package tells its players of itself.
 *
 * @param name also the name of its launcher
 */
public record Product(String name, String version, @Nullable Icon icon) {
    private static final List<String> WINDOWS_DEVICES = List.of("CON", "PRN", "AUX", "NUL");

    /** Refuses a name or version that would not do on every system. */
    public Product {
        if (!name.matches("[^-@. \\p{Cntrl}\\\\/:*?\"<>|$][^\\p{Cntrl}\\\\/:*?\"<>|$]{0,99}(?<![. ])")
                || name.codePoints().anyMatch(Character::isSupplementaryCodePoint)
                || name.matches("(?i)(COM|LPT)\\d")
                || WINDOWS_DEVICES.contains(name.toUpperCase(Locale.ROOT))) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a launcher on every system; choose another name with --name");
        }
        if (!version.matches("\\d{1,4}(\\.\\d{1,4}){0,2}")) {
            throw new IllegalArgumentException(
                    "a version is one to three numbers with dots between them, such as 1.2, not '" + version + "'");
        }
    }
}
