package org.monkeyc.tools.editor.fmt;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.source.SourceDecoder;
import org.monkeyc.source.SourceFile;

/** Formats the text of one file of Monkey X or Cerberus X. Like the parser, it needs a deep stack. */
public final class Formatter {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    /** The text has to stay as it is. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        private final transient List<Diagnostic> errors;

        Refusal(String reason, List<Diagnostic> errors) {
            super(reason);
            this.errors = errors;
        }

        /** The syntax errors, if they are the reason. */
        List<Diagnostic> errors() {
            return errors;
        }
    }

    private Formatter() {}

    /** Takes and gives text as it is saved, with any line ends and marks. Errors call the file {@code name}. */
    public static String format(String name, String saved, boolean isCerberus) throws Refusal {
        Tokens before = Tokens.of(new SourceFile(name, SourceDecoder.normalise(saved)), isCerberus);
        if (!before.errors().isEmpty()) {
            throw new Refusal("it does not parse", before.errors());
        }
        String formatted = withEndsOf(saved, before.file().text(), Printer.print(before));
        if (!before.matches(Tokens.of(new SourceFile(name, SourceDecoder.normalise(formatted)), isCerberus))) {
            throw new Refusal("formatting would change its tokens or their lines", List.of());
        }
        return formatted;
    }

    /** Gives {@code printed} all that was taken from {@code saved} to make {@code plain}. */
    private static String withEndsOf(String saved, String plain, String printed) {
        int at = saved.startsWith("\uFEFF") ? 1 : 0;
        StringBuilder out = new StringBuilder(saved.substring(0, at));
        Matcher end = LINE_END.matcher(saved);
        String[] lines = printed.split("\n", -1);
        for (String line : lines) {
            out.append(line);
            if (end.find()) {
                out.append(end.group());
                at = end.end();
            }
        }
        int lastLineLength = plain.length() - plain.lastIndexOf('\n') - 1;
        return out.append(saved, at + lastLineLength, saved.length()).toString();
    }
}
