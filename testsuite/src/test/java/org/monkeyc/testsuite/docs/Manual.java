package org.monkeyc.testsuite.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, the pages under docs/, and the blocks of code in them. */
final class Manual {
    static final Path TUTORIAL = Path.of("../docs/tutorial.md");

    private static final Pattern FENCED = Pattern.compile("(?ms)^( *```+)(\\w*) *([^\\n]*)\\n(.*?)^\\1$");

    /**
     * A fenced block of a page.
     *
     * @param label what follows the language on the opening fence, which readers do not see
     */
    record Block(Path page, long line, String language, String label, String text) {
        @Override
        public String toString() {
            return page.getFileName() + ":" + line;
        }
    }

    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    static List<Block> blocks(Path page) throws IOException {
        String text = Files.readString(page).replace("\r\n", "\n");
        if (FENCED.matcher(text).replaceAll("").contains("```")) {
            throw new AssertionError(page + " has a fence with no partner");
        }
        return FENCED.matcher(text)
                .results()
                .map(it -> new Block(
                        page, text.substring(0, it.start()).lines().count() + 1, it.group(2), it.group(3), it.group(4)))
                .toList();
    }
}
