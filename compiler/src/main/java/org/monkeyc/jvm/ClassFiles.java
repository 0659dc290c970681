package org.monkeyc.jvm;

import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.reload.Build;
import org.monkeyc.source.SourceFile;

/**
 * What the back end makes of a program.
 *
 * @param classes by internal name, such as {@code monkey/Ship}
 * @param sources the file whose lines are in each class, by the same names
 * @param mainClass the name that {@code java} takes; null for a library
 * @param reloadable the same classes with the places of their state, for a game that reloads
 */
public record ClassFiles(
        SortedMap<String, byte[]> classes,
        Map<String, SourceFile> sources,
        @Nullable String mainClass,
        @Nullable Build reloadable) {}
