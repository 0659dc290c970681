package org.monkeyc.testsuite.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.monkeyc.doc.ModuleDoc;
import org.monkeyc.doc.Reference;

/** The module reference says what the modules' doc comments say. {@code -Dmonkeyc.updateReference=true} rewrites it. */
class ReferenceTest {
    private static final Path PAGES = Path.of("../docs/modules");
    private static final String NOTICE = "<!-- Generated from the modules' doc comments: see ../modules.md. -->\n\n";

    @Test
    void everyModuleAndPublicDeclarationHasAComment() {
        assertThat(StandardModules.all())
                .filteredOn(module -> module.comment().isEmpty())
                .extracting(ModuleDoc::path)
                .isEmpty();
        List<String> bare = StandardModules.all().stream()
                .flatMap(module -> module.members().stream())
                .filter(member -> member.comment().isEmpty())
                .map(member -> "\n" + StandardModules.placeOf(member) + " " + member.name())
                .toList();
        assertThat(bare).as("declarations with no comment directly above them").isEmpty();
    }

    @Test
    void noCommentIsOnlyAWordOrTwo() {
        assertThat(StandardModules.all().stream().flatMap(module -> module.members().stream()))
                .filteredOn(member -> member.comment().text().split(" ").length < 3)
                .extracting(member -> member.name() + ": " + member.comment().text())
                .isEmpty();
    }

    @Test
    void thePagesHaveNotDrifted() throws IOException {
        Map<String, String> pages = Reference.pages(StandardModules.worthAnEntry(), NOTICE);
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Path file = PAGES.resolve(page.getKey());
            if (Boolean.getBoolean("monkeyc.updateReference")) {
                Files.createDirectories(PAGES);
                Files.writeString(file, page.getValue());
            }
            assertThat(file)
                    .as("run this test with -Dmonkeyc.updateReference=true to rewrite the reference")
                    .usingCharset("UTF-8")
                    .hasContent(page.getValue());
        }
        try (Stream<Path> files = Files.list(PAGES)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(pages.keySet());
        }
    }
}
