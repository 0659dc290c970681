package org.monkeyc.doc;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.tree.DeclTree;

/** Finds the head of a declaration in the source, because its tree keeps neither the keyword nor the spelling. */
final class Heads {
    /** Two offsets in the source, and what lies between them on one line, without comments or an extern's symbol. */
    record Head(int start, int end, String text) {}

    private static final Pattern STRING_OR_COMMENT = Pattern.compile("\"[^\"]*\"|'.*");

    /** A statement begins with one of these, and so the one before it has ended. */
    private static final Pattern KEYWORD = Pattern.compile("(?i)\\b(Class|Interface|Function|Method|Const|Global|Field"
            + "|Alias|Enumerate|End|Public|Private|Protected|Extern)\\b");

    private static final Pattern ROUTINE_WORDS =
            Pattern.compile("(?i)([ \\t]*(=[ \\t]*\"[^\"]*\"|(Property|Abstract|Final)\\b))*");
    private static final Pattern EXTERN_SYMBOL = Pattern.compile("\\s*=\\s*\"[^\"]*\"(?=[^()]*$)");

    /** A line that ends in one of these goes on in the next. */
    private static final String CONTINUATIONS = ",([=+-*/|&";

    /** The source, with spaces for its comments and for all that directives leave out. */
    private final String code;

    /** The same, with spaces inside the strings too. */
    private final String skeleton;

    private final NavigableSet<Integer> keywords = new TreeSet<>();

    Heads(Module module) {
        char[] active = new char[module.file().text().length()];
        Arrays.fill(active, ' ');
        int[] ranges = module.activeRanges();
        for (int i = 0; i < ranges.length; i += 2) {
            module.file().text().getChars(ranges[i], ranges[i + 1], active, ranges[i]);
        }
        char[] bare = active.clone();
        STRING_OR_COMMENT.matcher(new String(active)).results().forEach(found -> {
            if (active[found.start()] == '"') {
                Arrays.fill(bare, found.start() + 1, found.end() - 1, ' ');
            } else {
                Arrays.fill(bare, found.start(), found.end(), ' ');
                Arrays.fill(active, found.start(), found.end(), ' ');
            }
        });
        this.code = new String(active);
        this.skeleton = new String(bare);
        KEYWORD.matcher(skeleton).results().forEach(found -> keywords.add(found.start()));
    }

    Head of(DeclTree tree) {
        int name = tree.name().span().start();
        Integer keyword = keywords.lower(name);
        int start = keyword == null ? name : keyword;
        int end = end(start, name, tree instanceof DeclTree.Routine);
        String written = code.substring(start, end).stripTrailing();
        String text = written.replaceAll("\\s*\\R\\s*", " ");
        return new Head(
                start,
                start + written.length(),
                tree.modifiers().isExtern() ? EXTERN_SYMBOL.matcher(text).replaceAll("") : text);
    }

    private int end(int start, int name, boolean isRoutine) {
        Integer next = keywords.higher(name);
        int limit = next == null ? skeleton.length() : next;
        int depth = 0;
        char last = ' ';
        for (int at = start; at < limit; at++) {
            char c = skeleton.charAt(at);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth == 0 && c == ')' && isRoutine) {
                Matcher words = ROUTINE_WORDS.matcher(skeleton).region(at + 1, limit);
                return words.lookingAt() ? words.end() : at + 1;
            }
            if (at > name && depth == 0 && (c == ';' || (c == '\n' && CONTINUATIONS.indexOf(last) < 0))) {
                return at;
            }
            last = Character.isWhitespace(c) ? last : c;
        }
        return limit;
    }
}
