package org.monkeyc.jvm;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What the back end makes of a program.
 *
 * @param classes by internal name, such as {@code monkey/Ship}
 * @param mainClass the name that {@code java} takes; null for a library
 */
public record ClassFiles(
        SortedMap<String, byte[]> classes, @Nullable String mainClass) {}
