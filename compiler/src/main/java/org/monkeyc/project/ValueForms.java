package org.monkeyc.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Choices;

/** The forms that the strings of {@code monkey.toml} must have. A fetched module's file is held to them too. */
final class ValueForms {
    private static final String DIGITS = "0123456789";
    private static final String WORD = DIGITS + "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** Git's own shortest abbreviation. */
    private static final int SHORTEST_HASH = 7;

    /** What Windows refuses in a file's name, which includes every system's separators. */
    static final String NOT_IN_NAMES = "/\\:*?\"<>|";

    private ValueForms() {}

    /** What the text should have been; null if it is that. */
    static @Nullable String unmet(Key key, String text) {
        return switch (key) {
            case NAME -> isFreeOf(NOT_IN_NAMES, text) ? null : "a name for a file";
            case MAIN, MODPATH, PATH, FOLDER -> isPath(text) ? null : "a path";
            case CLASSPATH ->
                isPath(text.endsWith("/*") ? text.substring(0, text.length() - 1) : text) ? null : "a path";
            case LANG -> oneOf(Choices.languages(), text);
            case CONFIG -> oneOf(List.of("debug", "release"), text);
            case LIKE -> oneOf(Choices.targets(), text);
            case GIT -> isRepository(text) ? null : "the URL or path of a repository";
            case REV ->
                text.length() >= SHORTEST_HASH && consistsOf(DIGITS + "abcdefABCDEF", text)
                        ? null
                        : "the hash of a commit";
            case DEPENDENCIES -> areCoordinates(text) ? null : "GROUP:ARTIFACT:VERSION";
            case PEDANTIC, LENIENT, FORGIVING, DEFINES, MODULES, JAVA -> null;
        };
    }

    static boolean isIdentifier(String text) {
        return consistsOf(WORD, text) && !Character.isDigit(text.charAt(0));
    }

    /** As git tells them: a colon before any slash, unless it follows the letter of a drive. */
    static boolean isRemote(String repository) {
        int colon = repository.indexOf(':');
        return colon > 1 && repository.lastIndexOf('/', colon) < 0;
    }

    /** With {@code HELPER::ADDRESS} git would run a program of the file's choosing. */
    private static boolean isRepository(String text) {
        if (!isFreeOf("\"", text) || text.startsWith("-")) {
            return false;
        }
        if (!isRemote(text)) {
            return isPath(text);
        }
        String scheme = text.substring(0, text.indexOf(':'));
        return text.startsWith("://", scheme.length())
                ? List.of("https", "http", "ssh", "git", "file").contains(scheme)
                : !text.startsWith("::", scheme.length());
    }

    /** Maven's own form, in which a type and a classifier may precede the version. The parts become folders. */
    private static boolean areCoordinates(String text) {
        String[] parts = text.split(":", -1);
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].startsWith(".") || !consistsOf(WORD + (i < parts.length - 1 ? ".-+" : ".-+[](),"), parts[i])) {
                return false;
            }
        }
        return parts.length >= 3 && parts.length <= 5;
    }

    private static boolean isPath(String text) {
        try {
            return isFreeOf("", Path.of(text).toString());
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static @Nullable String oneOf(List<String> choices, String text) {
        return choices.contains(text) ? null : "one of " + String.join(", ", choices);
    }

    private static boolean consistsOf(String allowed, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (allowed.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isFreeOf(String refused, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i)) || refused.indexOf(text.charAt(i)) >= 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
