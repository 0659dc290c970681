package org.monkeyc.testsuite.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.monkeyc.testsuite.docs.Manual.Block;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Every snippet in the manual compiles with no warning, and prints what it says. docs/testing.md has the rules. */
class SnippetsTest {
    private static final Map<String, String> EXTENSIONS =
            Map.of("monkey", "monkey", "cerberus", "cxs", "shoo", "shoo", "bookmonkey", "mky", "monkeyscript", "ms");

    private static final Pattern OUTPUT = Pattern.compile("(?m)(?:^|\\s)(?:'|//|#)> (.*)");
    private static final Pattern ERROR = Pattern.compile("'! error: (.*)");
    private static final Pattern LIKE_MONKEY = Pattern.compile(
            "(?m)^\\s*((Import|Function|Method|Class|Local|Global|Field|Const|Print|For|If|#If) |#[A-Z_]+\\+?=)");

    /** What cannot stand inside a function. */
    private static final Pattern DECLARATION = Pattern.compile("(?m)^((Class|Interface|Function) (?s:.*?)^End"
            + "|Extern$(?s:.*?)(^Public|\\z)|(Strict|Import |Global |Const |#).*)");

    @TempDir
    Path folder;

    /** Leaves out the tutorial's labelled blocks. They are the steps of one project, which TutorialTest builds. */
    private static List<Block> blocks() throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Path page : Manual.pages()) {
            blocks.addAll(Manual.blocks(page));
        }
        blocks.removeIf(
                block -> block.page().equals(Manual.TUTORIAL) && !block.label().isEmpty());
        return blocks;
    }

    static List<Block> snippets() throws IOException {
        return blocks().stream()
                .filter(block -> EXTENSIONS.containsKey(block.language()))
                .toList();
    }

    @Test
    void noMonkeyHidesUnderAnotherFence() throws IOException {
        assertThat(blocks())
                .filteredOn(block -> !EXTENSIONS.containsKey(block.language()))
                .filteredOn(block -> LIKE_MONKEY.matcher(block.text()).find())
                .as("blocks that should open with ```monkey")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void doesWhatItSays(Block snippet) throws IOException {
        Path source =
                Files.writeString(folder.resolve("snippet." + EXTENSIONS.get(snippet.language())), program(snippet));
        Matcher error = ERROR.matcher(snippet.text());
        String output = OUTPUT.matcher(snippet.text())
                .results()
                .map(it -> it.group(1) + "\n")
                .collect(joining());

        Run check = Monkeyc.run("check", source, "--like", "jvm");

        if (error.find()) {
            assertThat(check.err().lines()).as("%s", snippet).first().asString().contains("error: ", error.group(1));
            return;
        }
        assertThat(check).as("%s", snippet).isEqualTo(new Run(0, "", ""));
        if (!output.isEmpty()) {
            Path jar = Monkeyc.build(source, folder.resolve("snippet.jar"));
            assertThat(InProcess.run(jar)).as("%s", snippet).isEqualTo(new Run(0, output, ""));
        }
    }

    /** Loose statements become the body of Main, and an example in the reference imports its page's package. */
    private static String program(Block snippet) {
        String text = snippet.text();
        if (!List.of("monkey", "cerberus").contains(snippet.language()) || text.contains("Function Main")) {
            return text;
        }
        String page = snippet.page().getFileName().toString().replace(".md", "");
        boolean needsImport = snippet.page().startsWith("../docs/modules") && !text.startsWith("Import");
        String declarations =
                DECLARATION.matcher(text).results().map(MatchResult::group).collect(joining("\n"));
        String statements = DECLARATION.matcher(text).replaceAll("");
        return (needsImport ? "Import " + page + "\n" : "") + declarations + "\nPublic\nFunction Main:Int()\n"
                + statements + "\nReturn 0\nEnd\n";
    }
}
