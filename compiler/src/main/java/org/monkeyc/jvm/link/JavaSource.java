package org.monkeyc.jvm.link;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * An imported Java file as javac sees it. One without a package is a fragment, written to be pasted into one
 * big file: it gets a preamble of imports, on its first line so that every line keeps its number.
 */
final class JavaSource extends SimpleJavaFileObject {
    /** Comments and literals are matched only so that what they hold is not. */
    private static final Pattern HEADER_LINE = Pattern.compile(
            "//[^\\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\""
                    + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'\\\\?.'|\\{|\\b(package|import)\\s[\\w$.*\\s\\P{ASCII}]++;",
            Pattern.DOTALL);

    private final SourceFile file;
    private final boolean isFragment;

    /** Without the imports that follow a class, which Java allows only in the preamble. */
    private final String text;

    private final List<String> imports = new ArrayList<>();
    private String preamble = "";

    JavaSource(SourceFile file) {
        super(uri("/" + file.name()), Kind.SOURCE);
        this.file = file;
        boolean hasPackage = false;
        boolean afterClass = false;
        StringBuilder hoisted = new StringBuilder(file.text());
        for (Matcher found = HEADER_LINE.matcher(file.text()); found.find(); ) {
            afterClass |= found.group().equals("{");
            hasPackage |= "package".equals(found.group(1));
            if ("import".equals(found.group(1))) {
                imports.add(found.group().replace('\n', ' '));
                if (afterClass) {
                    hoisted.replace(found.start(), found.end(), found.group().replaceAll("[^\n]", " "));
                }
            }
        }
        this.isFragment = !hasPackage;
        this.text = hasPackage ? file.text() : hoisted.toString();
    }

    static URI uri(String path) {
        try {
            return new URI("memory", null, path, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(path, e);
        }
    }

    /** The imports that a fragment lends to the others, each on one line. */
    List<String> sharedImports() {
        return isFragment ? imports : List.of();
    }

    void borrow(String borrowedImports) {
        preamble = isFragment ? borrowedImports : "";
    }

    boolean isInPreamble(long position) {
        return position >= 0 && position < preamble.length();
    }

    /** The part of the real file that lies between two of the Java compiler's positions. */
    Span span(long start, long end) {
        int length = file.text().length();
        int from = (int) Math.min(length, Math.max(0, start - preamble.length()));
        return new Span(file, from, (int) Math.min(length, Math.max(from, end - preamble.length())));
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return preamble + text;
    }

    /** A public class need not be named after its file. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind fileKind) {
        return fileKind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
}
