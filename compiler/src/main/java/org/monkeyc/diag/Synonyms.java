package org.monkeyc.diag;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was meant by a word from another language, or from another collection class. */
public final class Synonyms {
    /** The words of a row are used for one thing. Those that may be suggested are capitalised, the best first. */
    private static final List<String> ROWS = List.of(
            "Local var dim let",
            "Class type struct",
            "Function def func fn sub procedure",
            "Import using require",
            "Select switch",
            "ElseIf elif elsif",
            "Exit break",
            "Throw raise",
            "Self this me",
            "Null nil none nothing nullptr",
            "Int integer long short byte",
            "Float double single real",
            "Bool boolean",
            "String str",
            "Print println printf writeline echo puts",
            "Rnd rand random",
            "Sqrt sqr",
            "Sgn sign",
            "Length Count size len",
            "Push AddLast PushLast Add Insert append enqueue",
            "Pop RemoveLast PopLast",
            "RemoveFirst PopFirst shift dequeue",
            "Top Last peek",
            "Set put",
            "Remove delete erase",
            "Contains has haskey containskey includes",
            "Find indexof",
            "FindLast lastindexof",
            "ToUpper touppercase upper",
            "ToLower tolowercase lower",
            "Trim strip");

    private Synonyms() {}

    /** A candidate that differs only in letter case, or else a synonym, or else the nearest in spelling. */
    public static @Nullable String closest(String name, Collection<String> candidates) {
        String spelt = Spelling.closest(name, candidates);
        String synonym = name.equalsIgnoreCase(spelt) ? spelt : synonym(name, candidates);
        return synonym != null ? synonym : spelt;
    }

    /** As {@link #closest}, but a candidate that the name begins is likelier than one with other letters. */
    public static @Nullable String meant(String name, Collection<String> candidates) {
        String closest = closest(name, candidates);
        String begun = Spelling.completion(name, candidates);
        boolean isSure = name.equalsIgnoreCase(closest) || synonym(name, candidates) != null;
        return begun == null || isSure || (closest != null && !begun.startsWith(name)) ? closest : begun;
    }

    private static @Nullable String synonym(String name, Collection<String> candidates) {
        String wanted = " " + name.toLowerCase(Locale.ROOT) + " ";
        for (String row : ROWS) {
            if ((" " + row.toLowerCase(Locale.ROOT) + " ").contains(wanted)) {
                for (String word : row.split(" ", -1)) {
                    if (Character.isUpperCase(word.charAt(0)) && !word.equals(name) && candidates.contains(word)) {
                        return word;
                    }
                }
            }
        }
        return null;
    }
}
