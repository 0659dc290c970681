package org.monkeyc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ParsersTest {
    private static final PrintWriter NOWHERE = new PrintWriter(Writer.nullWriter());

    @Property(seed = "1", tries = 3000, maxDiscardRatio = 20)
    void picocliAgreesWheneverTheQuickParserAnswers(@ForAll("commandLines") List<String> words) throws UsageException {
        String[] arguments = words.toArray(String[]::new);
        Invocation quick = QuickParser.parse(arguments);
        Assume.that(quick != null);

        assertThat(PicocliModel.parse(arguments, new Console(NOWHERE, NOWHERE, false)))
                .isEqualTo(quick);
    }

    @Provide
    Arbitrary<List<String>> commandLines() {
        List<String> options = new ArrayList<>();
        for (Option option : Option.values()) {
            options.addAll(List.of(option.longName, option.longName + "=v", option.title()));
        }
        Arbitrary<String> plain = Arbitraries.of("a.monkey", "a b", "x=y", "@file", "\"quoted\"", "${x}");
        Arbitrary<String> odd =
                Arbitraries.of("", "-", "--", "-DA=1", "-DA", "-D=1", "-J-Dx=1", "-ofile", "-o=", "--help", "run");
        return Arbitraries.of("run", "check", "package", "new", "b.monkey")
                .flatMap(first -> Arbitraries.oneOf(plain, plain, odd, Arbitraries.of(options), Arbitraries.of(options))
                        .list()
                        .ofMaxSize(4)
                        .map(rest -> {
                            List<String> words = new ArrayList<>(List.of(first));
                            words.addAll(rest);
                            return words;
                        }));
    }

    @Test
    void anEverydayBuildNeedsNoPicocli() {
        assertThat(quick("a.monkey", "-o", "a.jar", "-DLEVELS=3", "--config=debug", "--lenient"))
                .isEqualTo(new Invocation(
                        Command.BUILD,
                        Map.of(
                                Option.OUTPUT, List.of("a.jar"),
                                Option.DEFINE, List.of("LEVELS=3"),
                                Option.CONFIG, List.of("debug"),
                                Option.LENIENT, List.of()),
                        List.of("a.monkey")));
    }

    @Test
    void aJvmOptionMayLookLikeOneOfOurs() throws UsageException {
        String[] arguments = {"run", "-J-Dx=1", "--jvm-option=-Dy", "-J", "-cp", "a.monkey"};
        Invocation run = PicocliModel.parse(arguments, new Console(NOWHERE, NOWHERE, false));

        assertThat(Objects.requireNonNull(run).all(Option.JVM_OPTION)).containsExactly("-Dx=1", "-Dy", "-cp");
    }

    private static Invocation quick(String... arguments) {
        return Objects.requireNonNull(QuickParser.parse(arguments));
    }
}
