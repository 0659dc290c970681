package org.monkeyc.pack.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;

/** The patterns of {@code TEXT_FILES} and its kin, which act as one list. Cerberus X ignores their letter case. */
final class FileFilters {
    private static final List<String> VARIABLES =
            List.of("TEXT_FILES", "IMAGE_FILES", "SOUND_FILES", "MUSIC_FILES", "BINARY_FILES");

    /** Files with these extensions are packed whatever their letter case. */
    private static final List<String> DEFAULTS =
            List.of("txt", "xml", "json", "png", "jpg", "jpeg", "wav", "ogg", "mp3", "bin", "dat");

    /** The last is what += puts between values in Cerberus X. */
    private static final String SEPARATORS = "|;\u001e";

    private final List<String> including = new ArrayList<>();
    private final List<String> excluding = new ArrayList<>();
    private final boolean ignoreCase;

    private FileFilters(boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
    }

    static FileFilters of(Map<String, ?> config) {
        FileFilters filters = new FileFilters("cerberus".equals(config.get("MONKEYC_DIALECT")));
        for (String variable : VARIABLES) {
            Object patterns = config.get(variable);
            if (patterns != null) {
                filters.add(patterns.toString());
            }
        }
        return filters;
    }

    boolean includes(String name) {
        return DEFAULTS.contains(PathNames.extension(name).toLowerCase(Locale.ROOT)) || anyMatches(including, name);
    }

    boolean excludes(String name) {
        return anyMatches(excluding, name);
    }

    /** Whether the whole text fits a pattern in which a star stands for any run of characters. */
    static boolean matches(String pattern, String text) {
        String[] pieces = pattern.split("\\*", -1);
        if (pieces.length == 1) {
            return pattern.equals(text);
        }
        if (!text.startsWith(pieces[0])) {
            return false;
        }
        int at = pieces[0].length();
        for (int i = 1; i < pieces.length - 1; i++) {
            int found = text.indexOf(pieces[i], at);
            if (found < 0) {
                return false;
            }
            at = found + pieces[i].length();
        }
        return text.substring(at).endsWith(pieces[pieces.length - 1]);
    }

    private void add(String patterns) {
        for (StringTokenizer each = new StringTokenizer(fold(patterns), SEPARATORS); each.hasMoreTokens(); ) {
            String pattern = each.nextToken().trim();
            if (pattern.startsWith("!")) {
                excluding.add(pattern.substring(1));
            } else {
                including.add(pattern);
            }
        }
    }

    private boolean anyMatches(List<String> patterns, String name) {
        String path = "/" + fold(name);
        for (String pattern : patterns) {
            if (matches(pattern, path)) {
                return true;
            }
        }
        return false;
    }

    private String fold(String text) {
        return ignoreCase ? text.toLowerCase(Locale.ROOT) : text;
    }
}
