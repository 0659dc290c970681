package org.monkeyc.testsuite.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.Span;

/**
 * A declaration of a standard module that programs can name.
 *
 * @param owner null at module level
 * @param dialects where it exists
 */
record Member(DeclTree tree, DeclTree.@Nullable Class owner, Dialects dialects) {
    private static final Pattern START = Pattern.compile(
            "\\s*(Class|Interface|Function|Method|Const|Global|Field|Alias|Enumerate)\\b.*", Pattern.CASE_INSENSITIVE);
    private static final Pattern EXTERN_SYMBOL = Pattern.compile("\\s*=\\s*\"[^\"]*\"$");

    enum Dialects {
        MONKEY,
        CERBERUS,
        BOTH
    }

    /** Names a declaration in the same way in every compilation. */
    static String placeOf(Span name) {
        return name.file().path() + ":" + name.line() + ":" + name.column();
    }

    String place() {
        return placeOf(tree.name().span());
    }

    int offset() {
        return tree.name().span().start();
    }

    String name() {
        return (owner == null ? "" : owner.name().text() + ".") + tree.name().text();
    }

    boolean isConstant() {
        return tree instanceof DeclTree.Variable variable && variable.storage() == DeclTree.Storage.CONST;
    }

    /** The line, from 0, on which its statement starts. The names of one list share it. */
    int firstLine() {
        List<String> lines = lines();
        int line = tree.name().span().line() - 1;
        while (!START.matcher(lines.get(line)).matches()) {
            line--;
        }
        return line;
    }

    /** The statement's head as written, on one line and without an extern's symbol. */
    String signature() {
        List<String> lines = lines();
        int line = firstLine();
        StringBuilder head = new StringBuilder(lines.get(line).strip());
        while (head.charAt(head.length() - 1) == ',' || head.charAt(head.length() - 1) == '(') {
            head.append(' ').append(lines.get(++line).strip());
        }
        return tree.modifiers().isExtern() ? EXTERN_SYMBOL.matcher(head).replaceFirst("") : head.toString();
    }

    /** The comment directly above its statement, or above the #If whose branch it opens; "" if there is none. */
    String comment() {
        List<String> lines = lines();
        int first = firstLine();
        if (first > 0 && lines.get(first - 1).startsWith("#")) {
            do {
                first--;
            } while (first > 0 && !lines.get(first).startsWith("#If"));
        }
        while (first > 0 && isComment(lines.get(first - 1))) {
            first--;
        }
        return commentAt(lines, first);
    }

    static String commentAt(List<String> lines, int first) {
        List<String> text = new ArrayList<>();
        for (int line = first; line < lines.size() && isComment(lines.get(line)); line++) {
            text.add(lines.get(line).strip().substring(1).strip());
        }
        return String.join(" ", text);
    }

    private static boolean isComment(String line) {
        return line.strip().startsWith("'");
    }

    private List<String> lines() {
        return tree.name().span().file().text().lines().toList();
    }
}
