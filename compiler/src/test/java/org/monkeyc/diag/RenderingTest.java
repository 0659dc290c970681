package org.monkeyc.diag;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

class RenderingTest {
    private enum Sample implements Message {
        SOME_FAULT;

        @Override
        public String template() {
            return "{0}";
        }
    }

    private static Diagnostic errorAt(String text, String word) {
        return Diagnostic.error(span(text, word), Sample.SOME_FAULT, "bad");
    }

    private static Span span(String text, String word) {
        return new Span(new SourceFile("a.monkey", text), text.indexOf(word), text.indexOf(word) + word.length());
    }

    private static ShownDiagnostics report(Diagnostic... all) {
        Diagnostics diagnostics = new Diagnostics();
        for (Diagnostic diagnostic : all) {
            diagnostics.report(diagnostic);
        }
        return ShownDiagnostics.of(diagnostics);
    }

    @Test
    void caretsAllowForTabsAndWideCharacters() {
        Diagnostic error = errorAt("\n\tx\t=\"日本😀e\u0301\"+oops", "oops").withHint(Sample.SOME_FAULT, "hint");
        assertThat(TextRenderer.render(error, false)).isEqualTo("""
                a.monkey:2:13: error: bad
                    2 |     x   ="日本😀e\u0301"+oops
                      |                    ^^^^ hint
                """);
    }

    @Test
    void aLongLineIsCutAroundTheSpan() {
        String[] lines = TextRenderer.render(errorAt("a".repeat(9000) + "oops" + "b".repeat(9000), "oops"), false)
                .split("\n");
        assertThat(lines[0]).isEqualTo("a.monkey:1:9001: error: bad");
        assertThat(lines[1]).hasSizeLessThan(160).startsWith("    1 | ...a").endsWith("b...");
        assertThat(lines[2].indexOf("^^^^")).isEqualTo(lines[1].indexOf("oops"));
    }

    @Test
    void notesMayHaveAPlaceAndErrorsNeedNone() {
        Diagnostic error = Diagnostic.error(null, Sample.SOME_FAULT, "bad")
                .withHint(Sample.SOME_FAULT, "hint")
                .withNote(null, Sample.SOME_FAULT, "fact")
                .withNote(span("one two\nthree", "two\nthree"), Sample.SOME_FAULT, "here");
        assertThat(TextRenderer.render(error, false)).isEqualTo("""
                monkeyc: error: bad
                      = help: hint
                      = note: fact
                a.monkey:1:5: note: here
                    1 | one two
                      |     ^^^
                """);
    }

    @Test
    void onlyColourPutsEscapesOnTheTerminal() {
        Diagnostic error = errorAt("\033[2J oops", "oops");
        assertThat(TextRenderer.render(error, false)).doesNotContain("\033");
        assertThat(TextRenderer.render(error, true))
                .contains("\033[1;31merror:\033[0m")
                .doesNotContain("\033[2J");
    }

    @Test
    void theReportIsInSourceOrderWithoutRepeats() {
        Diagnostic placeless = Diagnostic.error(null, Sample.SOME_FAULT, "bad");
        Diagnostic first = errorAt("a b", "a");
        Diagnostic second = errorAt("a b", "b");
        assertThat(report(placeless, second, first, second).shown()).containsExactly(first, second, placeless);
    }

    @Test
    void aFloodOfWarningsHidesNoError() {
        Diagnostics diagnostics = new Diagnostics();
        for (int i = 0; i < ShownDiagnostics.CAP + 2; i++) {
            diagnostics.report(Diagnostic.warning(span("a b", "a"), Sample.SOME_FAULT, i));
        }
        diagnostics.report(errorAt("a b", "b"));
        assertThat(TextRenderer.render(ShownDiagnostics.of(diagnostics), false))
                .contains("a.monkey:1:3: error: bad")
                .endsWith("monkeyc: note: 2 more warnings or notes are not shown; the limit is 50\n");
    }

    @Test
    void jsonIsOneLineOfAscii() {
        Diagnostic error = errorAt("😀 oops", "oops")
                .withHint(Sample.SOME_FAULT, "\"é\"\n")
                .withNote(null, Sample.SOME_FAULT, "fact");
        assertThat(JsonRenderer.render(report(error))).isEqualTo("""
                {"diagnostics":[{"severity":"error","code":"some-fault","message":"bad","file":"a.monkey",\
                "line":1,"column":3,"endLine":1,"endColumn":7,"hint":"\\"\\u00e9\\"\\u000a",\
                "notes":[{"message":"fact"}]}],"omitted":0}
                """);
        assertThat(JsonRenderer.render(report())).isEqualTo("{\"diagnostics\":[],\"omitted\":0}\n");
    }
}
