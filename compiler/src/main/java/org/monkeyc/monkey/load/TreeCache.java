package org.monkeyc.monkey.load;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Parser;
import org.monkeyc.source.SourceFile;

/**
 * Lets a tool that loads a program again and again parse only the files that have changed. It holds the latest text and
 * tree of each path. Any thread may use it.
 */
public final class TreeCache {
    private record Parsed(Parser.Result result, List<Integer> ranges, boolean isCerberus, List<Diagnostic> said) {}

    /** For each dialect, the standard modules that declare each name. */
    final Map<Boolean, Map<String, List<String>>> standardNames = new ConcurrentHashMap<>();

    private final Map<String, SourceFile> sources = new ConcurrentHashMap<>();
    private final Map<String, Parsed> trees = new ConcurrentHashMap<>();

    /** The earlier object for the same text, which is the one that the spans of its tree name. */
    SourceFile reuse(SourceFile read) {
        SourceFile earlier = sources.get(read.path());
        if (earlier != null && earlier.text().equals(read.text())) {
            return earlier;
        }
        sources.put(read.path(), read);
        return read;
    }

    Parser.Result parse(SourceFile source, int[] activeRanges, boolean isCerberus, Diagnostics diagnostics) {
        List<Integer> ranges = Arrays.stream(activeRanges).boxed().toList();
        Parsed parsed = trees.get(source.path());
        if (parsed == null
                || parsed.result().tree().file() != source
                || parsed.isCerberus() != isCerberus
                || !parsed.ranges().equals(ranges)) {
            Diagnostics said = new Diagnostics();
            Parser.Result result = Parser.module(new Lexer(source, isCerberus).read(activeRanges), said);
            parsed = new Parsed(result, ranges, isCerberus, said.all());
            trees.put(source.path(), parsed);
        }
        parsed.said().forEach(diagnostics::report);
        return parsed.result();
    }
}
