package org.monkeyc.jvm.javac;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

    /** The text that stands for each part that is cut, by where that starts. No two overlap. */
    private final TreeMap<Integer, Cut> cuts = new TreeMap<>();

    /** Without the imports that follow a class, which Java allows only in the preamble. */
    private final String text;

    private final List<Span> imports = new ArrayList<>();
    private String preamble = "";

    private record Cut(int end, String replacement) {}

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
                imports.add(new Span(file, found.start(), found.end()));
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

    boolean isNamedForAndroid() {
        return file.name().toLowerCase(Locale.ROOT).endsWith("android.java");
    }

    List<Span> imports() {
        return imports;
    }

    /** The imports that a fragment lends to the others. */
    List<Span> sharedImports() {
        return isFragment ? imports.stream().filter(line -> !isCut(line)).toList() : List.of();
    }

    void borrow(String borrowedImports) {
        preamble = isFragment ? borrowedImports : "";
    }

    boolean isInPreamble(long position) {
        return position >= 0 && position < preamble.length();
    }

    /** The name in this file's own import, if that is the one at a position of the preamble. */
    Optional<Span> ownImportAt(long position) {
        int start = preamble.lastIndexOf(';', (int) position) + 1;
        return imports.stream()
                .filter(line -> preamble.startsWith(line.text().replace('\n', ' '), start))
                .map(line -> new Span(file, line.start() + "import ".length(), line.end()))
                .findFirst();
    }

    /** Puts other text, of one line, in the place of a part. */
    void cut(Span part, String replacement) {
        if (!isCut(part)) {
            cuts.subMap(part.start(), part.end()).clear();
            cuts.put(part.start(), new Cut(part.end(), replacement + part.text().replaceAll("[^\n]", "")));
        }
    }

    boolean isCut(Span part) {
        Map.Entry<Integer, Cut> before = cuts.floorEntry(part.start());
        return before != null && before.getValue().end() >= part.end();
    }

    /** The part of the real file that lies between two of the Java compiler's positions. */
    Span span(long start, long end) {
        int from = inFile(start);
        return new Span(file, from, Math.max(from, inFile(end)));
    }

    private int inFile(long position) {
        long offset = Math.max(0, position - preamble.length());
        for (Map.Entry<Integer, Cut> entry : cuts.entrySet()) {
            int start = entry.getKey();
            Cut cut = entry.getValue();
            if (offset >= start + cut.replacement().length()) {
                offset += cut.end() - start - cut.replacement().length();
            } else {
                return (int) Math.min(offset, start);
            }
        }
        return (int) Math.min(offset, text.length());
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        StringBuilder content = new StringBuilder(text);
        cuts.descendingMap().forEach((start, cut) -> content.replace(start, cut.end(), cut.replacement()));
        return preamble + content;
    }

    /** A public class need not be named after its file. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind fileKind) {
        return fileKind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
}
