package org.monkeyc.monkey.parse;

import java.util.Map;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.JsonRenderer;
import org.monkeyc.diag.ShownDiagnostics;
import org.monkeyc.diag.TextRenderer;
import org.monkeyc.monkey.preprocess.ConfigVariables;
import org.monkeyc.monkey.preprocess.ImportListener;
import org.monkeyc.monkey.preprocess.Preprocessor;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.source.BinaryFileException;
import org.monkeyc.source.SourceDecoder;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Jazzer's way in: decodes, preprocesses and parses any bytes in both dialects, and renders the diagnostics. */
public final class ParserFuzzTarget {
    private ParserFuzzTarget() {}

    /** Reads no file, whatever the text imports. */
    private static final class IgnoredImports implements ImportListener {
        @Override
        public void module(String path, Span span, boolean isPublic) {}

        @Override
        public void file(String path, Span span) {}

        @Override
        public void include(String request, Span span) {}
    }

    public static void fuzzerTestOneInput(byte[] data) {
        String text;
        try {
            text = SourceDecoder.decode(data);
        } catch (BinaryFileException e) {
            return;
        }
        for (boolean cerberus : new boolean[] {false, true}) {
            Diagnostics diagnostics = new Diagnostics();
            ModuleTree tree = parse(text, cerberus, diagnostics);
            ShownDiagnostics report = ShownDiagnostics.of(diagnostics);
            TextRenderer.render(report, cerberus);
            JsonRenderer.render(report);
            if (TreeText.isBroken(tree.declarations()) && !diagnostics.hasErrors()) {
                throw new IllegalStateException("text was dropped without an error");
            }
        }
    }

    static ModuleTree parse(String text, boolean cerberus, Diagnostics diagnostics) {
        SourceFile file = new SourceFile("test.monkey", text);
        ConfigVariables config = new ConfigVariables(cerberus, false, Map.of());
        int[] ranges = Preprocessor.run(file, config, new IgnoredImports(), diagnostics)
                .ranges();
        return Parser.module(new Lexer(file, cerberus).read(ranges), diagnostics)
                .tree();
    }
}
