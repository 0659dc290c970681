package org.monkeyc.monkey.check.reflection;

import java.util.ArrayList;
import java.util.List;

/** The patterns of {@code REFLECTION_FILTER}, in which {@code *} stands for any text. */
final class ModuleFilter {
    /** Cerberus X joins the parts of a setting with the last of these. */
    private static final String SEPARATORS = ";|\u001e";

    private final List<String> patterns = new ArrayList<>();

    ModuleFilter(String setting) {
        int start = 0;
        for (int end = 0; end <= setting.length(); end++) {
            if (end == setting.length() || SEPARATORS.indexOf(setting.charAt(end)) >= 0) {
                String pattern = setting.substring(start, end).trim();
                if (!pattern.isEmpty()) {
                    patterns.add(pattern);
                }
                start = end + 1;
            }
        }
    }

    boolean isEmpty() {
        return patterns.isEmpty();
    }

    boolean matches(String path) {
        for (String pattern : patterns) {
            if (matches(pattern, path)) {
                return true;
            }
        }
        return false;
    }

    /** Taking the earliest place for each piece between stars never rules out a match. */
    private static boolean matches(String pattern, String path) {
        int star = pattern.indexOf('*');
        if (star < 0) {
            return pattern.equals(path);
        }
        if (!path.startsWith(pattern.substring(0, star))) {
            return false;
        }
        int matched = star;
        for (int next = pattern.indexOf('*', star + 1); next >= 0; next = pattern.indexOf('*', star + 1)) {
            String piece = pattern.substring(star + 1, next);
            int found = path.indexOf(piece, matched);
            if (found < 0) {
                return false;
            }
            matched = found + piece.length();
            star = next;
        }
        return path.substring(matched).endsWith(pattern.substring(star + 1));
    }
}
