package org.monkeyc.testsuite.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Monkeyc;

/** What a case cannot show of the module {@code console}, because a case has all its input from the start. */
class ConsoleTest {
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPromptShowsBeforeTheAnswerIsGiven(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("ask.monkey"), """
                Import console
                Function Main()
                    For Local i:=0 Until 100
                        Print ""
                    Next
                    Print ReadLine( "Name? " ).Length
                End
                """);
        Process program = Child.java("-Dfile.encoding=US-ASCII", "-jar", Monkeyc.build(source, folder.resolve("a.jar")))
                .start();
        try {
            assertThat(program.getInputStream().readNBytes(106)).asString(UTF_8).endsWith("\nName? ");
            try (OutputStream answer = program.getOutputStream()) {
                answer.write("é".repeat(100_000).getBytes(UTF_8));
            }
            assertThat(program.getInputStream().readAllBytes()).asString(UTF_8).isEqualTo("100000\n");
        } finally {
            program.destroyForcibly();
        }
    }
}
