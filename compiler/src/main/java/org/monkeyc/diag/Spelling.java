package org.monkeyc.diag;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Spelling {
    /** Comparing takes quadratic time, and nobody mistypes a longer name by hand. */
    private static final int MAX_LENGTH = 100;

    private static final int MAX_EDITS = 3;

    /** Fewer letters begin too many names to tell which was meant. */
    private static final int MIN_BEGINNING = 3;

    private Spelling() {}

    /**
     * The candidate nearest to {@code name}, other than itself: one that differs only in letter case, or else by at
     * most one edit in three letters. The order of the candidates does not matter.
     */
    public static @Nullable String closest(String name, Collection<String> candidates) {
        if (name.length() > MAX_LENGTH) {
            return null;
        }
        // A file's extension is the same in most of its neighbours, so it earns no edits.
        int dot = name.lastIndexOf('.');
        int allowed = Math.min((dot > 0 ? Math.max(dot, 3) : name.length()) / 3, MAX_EDITS);
        String best = null;
        int bestScore = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) > allowed || candidate.equals(name)) {
                continue;
            }
            int edits = distance(name, candidate, true);
            if (edits > allowed) {
                continue;
            }
            int score = edits * 2 * MAX_LENGTH + distance(name, candidate, false);
            if (best == null || score < bestScore || (score == bestScore && candidate.compareTo(best) < 0)) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** The shortest candidate that {@code name} begins, preferring those that agree with it in letter case. */
    static @Nullable String completion(String name, Collection<String> candidates) {
        String best = null;
        int bestScore = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            if (name.length() >= MIN_BEGINNING
                    && candidate.length() > name.length()
                    && candidate.regionMatches(true, 0, name, 0, name.length())) {
                int score = candidate.length() + (candidate.startsWith(name) ? 0 : MAX_LENGTH);
                if (best == null || score < bestScore || (score == bestScore && candidate.compareTo(best) < 0)) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** The number of insertions, deletions, replacements and swaps of neighbours that make one word the other. */
    private static int distance(String from, String to, boolean ignoreCase) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = from.regionMatches(ignoreCase, i - 1, to, j - 1, 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (from.regionMatches(ignoreCase, i - 1, to, j - 2, 1)
                        && from.regionMatches(ignoreCase, i - 2, to, j - 1, 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
