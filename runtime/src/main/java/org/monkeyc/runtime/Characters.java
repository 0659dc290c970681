package org.monkeyc.runtime;

/** Strings of at most one character, held as an int: 0 for the empty one, and otherwise the code plus 1. */
public final class Characters {
    private Characters() {}

    /** The slice from {@code start} to {@code start + 1}, where either bound counts from the end if it is negative. */
    public static int slice(String text, int start) {
        if (start >= 0 && start < text.length()) {
            return text.charAt(start) + 1;
        }
        return start < -1 && start >= -text.length() ? text.charAt(start + text.length()) + 1 : 0;
    }

    public static String toText(int character) {
        return character == 0 ? "" : Sequences.ofCode(character - 1);
    }

    public static int find(String text, int character, int start) {
        return character == 0 ? Text.find(text, "", start) : text.indexOf(character - 1, start);
    }

    public static boolean contains(String text, int character) {
        return character == 0 || text.indexOf(character - 1) >= 0;
    }

    /** A bad index fails just as it does on a string. */
    public static int codeAt(int character, int index) {
        return character != 0 && index == 0 ? character - 1 : Sequences.codeAt(toText(character), index);
    }
}
