package org.monkeyc.tools.editor.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.source.Span;

/**
 * Tells apart the kinds of text that the preprocessor keeps from the parser.
 *
 * @param inactive runs of lines in branches that are not taken
 * @param comments each {@code #Rem} block, with its directives
 * @param branches each branch of an {@code #If}, from its directive up to the next
 */
record Regions(List<Span> directives, List<Span> inactive, List<Span> comments, List<Span> branches) {
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*#\\s*(\\w*)");

    /** The word after a line's {@code #}, in lower case; empty for a line that is no directive. */
    static String directiveOf(String line) {
        Matcher directive = DIRECTIVE.matcher(line);
        return directive.lookingAt() ? directive.group(1).toLowerCase(Locale.ROOT) : "";
    }

    static Regions of(Module module) {
        Regions regions = new Regions(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Deque<Span> open = new ArrayDeque<>();
        // How many directives were open outside the #Rem that this line is in; negative if it is in none.
        int outsideRem = -1;
        for (Span line : linesLeftOut(module)) {
            String word = directiveOf(line.text());
            boolean isInRem = outsideRem >= 0;
            boolean isBranch = word.equals("else") || word.equals("elseif");
            if ((isBranch || word.equals("end") || word.equals("endif")) && !open.isEmpty()) {
                Span opener = open.pop();
                if (open.size() == outsideRem) {
                    regions.comments.add(opener.to(line));
                    outsideRem = -1;
                } else if (!isInRem) {
                    regions.branches.add(new Span(line.file(), opener.start(), line.start() - 1));
                }
            }
            if (word.equals("rem") && !isInRem) {
                outsideRem = open.size();
            }
            if (isBranch || word.equals("if") || word.equals("rem")) {
                open.push(line);
            }
            if (!isInRem && outsideRem < 0) {
                regions.add(line, !word.isEmpty());
            }
        }
        if (outsideRem >= 0) {
            Span opener = List.copyOf(open).get(open.size() - 1 - outsideRem);
            regions.comments.add(
                    new Span(module.file(), opener.start(), module.file().text().length()));
        }
        return regions;
    }

    private void add(Span line, boolean isDirective) {
        int last = inactive.size() - 1;
        if (isDirective) {
            directives.add(line);
        } else if (last >= 0 && inactive.get(last).end() + 1 == line.start()) {
            inactive.set(last, inactive.get(last).to(line));
        } else if (!line.text().isBlank()) {
            inactive.add(line);
        }
    }

    private static List<Span> linesLeftOut(Module module) {
        String text = module.file().text();
        int[] active = module.activeRanges();
        List<Span> lines = new ArrayList<>();
        for (int i = 0; i <= active.length; i += 2) {
            int end = i < active.length ? active[i] : text.length();
            for (int at = i == 0 ? 0 : active[i - 1]; at < end; at = Characters.lineEnd(text, at) + 1) {
                lines.add(new Span(module.file(), at, Characters.lineEnd(text, at)));
            }
        }
        return lines;
    }
}
