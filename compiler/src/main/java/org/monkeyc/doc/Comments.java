package org.monkeyc.doc;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.monkeyc.source.SourceFile;

/** Finds the doc comments of one file. */
public final class Comments {
    private static final Pattern TRAILING = Pattern.compile("[ \\t;]*'(.*)");
    private static final Pattern DOC_BLOCK = Pattern.compile("(?i)#\\s*Rem\\s+(?:monkey|cerberus)doc\\b(.*)");
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)(Class|Interface|Function|Const|Global|Alias|Enumerate)\\b.*");

    private final SourceFile file;
    private final List<String> lines;

    public Comments(SourceFile file) {
        this.file = file;
        this.lines = file.text().lines().toList();
    }

    /** The first thing in the file, apart from Strict, unless it belongs to a declaration. */
    public Comment opening() {
        int first = 0;
        while (first < lines.size() && (line(first).isEmpty() || line(first).equalsIgnoreCase("Strict"))) {
            first++;
        }
        int end = first;
        if (DOC_BLOCK.matcher(line(first)).matches()) {
            do {
                end++;
            } while (end < lines.size() && !isDirective(end - 1, "End"));
        } else {
            while (isComment(end)) {
                end++;
            }
        }
        return end == first || DECLARATION.matcher(line(end)).matches() ? Comment.NONE : endingBefore(end);
    }

    /** For the declaration whose name is at the offset: the comment above its line, or else the one that ends it. */
    public Comment around(int name) {
        Comment above = above(file.lineStartOf(name));
        String code = line(file.lineOf(name) - 1).replaceAll("\"[^\"]*\"", "");
        return above.isEmpty() && code.contains("'")
                ? Comment.of(List.of(code.substring(code.indexOf('\'') + 1)))
                : above;
    }

    /** The comment directly above a statement that starts its line, or above the #If whose branch it opens. */
    Comment above(int offset) {
        if (!file.text()
                .substring(file.lineStartOf(offset), offset)
                .matches("(?i)\\s*((Public|Protected|Extern)\\s+)*")) {
            return Comment.NONE;
        }
        int line = file.lineOf(offset) - 1;
        if (isDirective(line - 1, "If|Else|ElseIf")) {
            do {
                line--;
            } while (line > 0 && !isDirective(line, "If"));
        }
        return endingBefore(line);
    }

    /** The comment that fills the rest of a line. */
    Comment after(int offset) {
        Matcher comment =
                TRAILING.matcher(file.text()).region(offset, file.text().length());
        return comment.lookingAt() ? Comment.of(List.of(comment.group(1))) : Comment.NONE;
    }

    private Comment endingBefore(int end) {
        int first = end;
        if (isDirective(end - 1, "End")) {
            first -= 2;
            while (first > 0 && !isDirective(first, "Rem|If|End|EndIf")) {
                first--;
            }
            Matcher block = DOC_BLOCK.matcher(line(first));
            return block.matches()
                    ? Comment.of(Stream.concat(Stream.of(block.group(1)), lines.subList(first + 1, end - 1).stream())
                            .toList())
                    : Comment.NONE;
        }
        while (isComment(first - 1)) {
            first--;
        }
        return Comment.of(lines.subList(first, end).stream()
                .map(line -> line.strip().substring(1))
                .toList());
    }

    private boolean isComment(int line) {
        return line(line).startsWith("'");
    }

    private boolean isDirective(int line, String words) {
        return line(line).matches("(?i)#\\s*(" + words + ")\\b.*");
    }

    private String line(int index) {
        return index >= 0 && index < lines.size() ? lines.get(index).strip() : "";
    }
}
