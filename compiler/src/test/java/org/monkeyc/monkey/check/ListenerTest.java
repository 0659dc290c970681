package org.monkeyc.monkey.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.MonkeyFrontEnd;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** What the checker tells a listener. In the expectations, {@code name@3} is that name on line 3. */
class ListenerTest {
    @TempDir
    Path folder;

    @Test
    void hearsOfEachDeclaration() throws IOException {
        assertThat(heard("""
                Class Box<T>
                    Field item:T
                End
                Alias Crate=Box
                Function Main()
                    For Local i:=0 To 1
                    Next
                End
                """))
                .contains(
                        "declares Box@1",
                        "declares T@1",
                        "declares item@2",
                        "declares Crate@4",
                        "declares Main@5",
                        "declares i@6");
    }

    @Test
    void aCallRefersToTheOverloadThatItChose() throws IOException {
        assertThat(heard("""
                Function Show( n:Int )
                End
                Function Show( text:String )
                End
                Function Main()
                    Show "a"
                End
                """)).contains("Show@6 refers to Show@3").doesNotContain("Show@6 refers to Show@1");
    }

    @Test
    void aNameRefersToTheNearestDeclaration() throws IOException {
        assertThat(heard("""
                Global size:=1
                Function Main()
                    size+=1
                    Local size:=2
                    Print size+.size
                End
                """))
                .contains("size@3 refers to size@1", "size@5 refers to size@4", "size@5 refers to size@1");
    }

    @Test
    void hearsOfAGenericClassThatNothingInstantiates() throws IOException {
        assertThat(heard("""
                Class Box<T>
                    Field item:T
                    Method Get:T()
                        Return item
                    End
                End
                """)).contains("T@2 refers to T@1", "item@4 refers to item@2");
    }

    @Test
    void hearsOfAnAliasAndOfAConstructor() throws IOException {
        assertThat(heard("""
                Class Ship
                    Method New()
                    End
                End
                Alias Boat=Ship
                Function Main()
                    New Boat
                End
                """))
                .contains(
                        "Ship@5 refers to Ship@1",
                        "Boat@7 goes through Boat@5",
                        "Boat@7 refers to Ship@1",
                        "Boat@7 calls New@2");
    }

    @Test
    void hearsTheTypeOfEachExpressionEvenInAnUnfinishedLine() throws IOException {
        assertThat(heard("""
                Function Main()
                    Local names:=New Stack<String>
                    Print names.Top().Length*0.5
                    names.
                End
                """))
                .contains(
                        "names.Top()@3 is String",
                        "names.Top().Length@3 is Int",
                        "names.Top().Length*0.5@3 is Float",
                        "names@4 is Stack<String>");
    }

    @Test
    void hearsWhatIsInScope() throws IOException {
        assertThat(heard("""
                Class Ship
                    Method Move( speed:Int )
                        If True
                            Local inner:=speed
                        End
                        Local later:=1
                        Print 1
                    End
                End
                """)).contains("speed@4 sees [speed] in Ship", "Print@7 sees [speed, later] in Ship");
    }

    private List<String> heard(String source) throws IOException {
        Path main = Files.writeString(folder.resolve("main.monkey"), source);
        MonkeyOptions options =
                new MonkeyOptions(main, false, List.of(), List.of(), false, Map.of(), false, false, true, false);
        Diagnostics diagnostics = new Diagnostics();
        Transcript transcript = new Transcript();
        MonkeyFrontEnd.check(
                MonkeyFrontEnd.load(options, new SourceFiles(Map.of()), diagnostics), options, diagnostics, transcript);
        return transcript.lines;
    }

    private static final class Transcript implements Listener {
        final List<String> lines = new ArrayList<>();

        @Override
        public void declares(Definition declared) {
            add(declared.span(), "declares " + at(declared.span()));
        }

        @Override
        public void refers(Span use, Definition meant) {
            add(use, at(use) + " refers to " + at(meant.span()));
        }

        @Override
        public void refersThrough(Span use, AliasSymbol alias) {
            add(use, at(use) + " goes through " + at(alias.span()));
        }

        @Override
        public void callsImplicitly(Span cause, Routine called) {
            add(cause, at(cause) + " calls " + at(called.span()));
        }

        @Override
        public void hasType(Span expression, Type type) {
            add(expression, at(expression) + " is " + Types.describe(type));
        }

        @Override
        public void inScope(Span name, Site site) {
            add(
                    name,
                    at(name) + " sees "
                            + site.locals().visible().stream()
                                    .map(LocalSymbol::name)
                                    .toList() + " in " + site.scope().name());
        }

        private void add(Span place, String line) {
            if (!place.file().isBuiltIn()) {
                lines.add(line);
            }
        }

        private static String at(Span span) {
            return span.text() + "@" + span.line();
        }
    }
}
