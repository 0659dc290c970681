package org.monkeyc.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.monkeyc.cli.PicocliModel;
import picocli.AutoComplete;

/** Writes the man page and the completion script, from the command line's own model, into a {@code share} folder. */
public final class Manuals {
    private Manuals() {}

    public static void main(String[] arguments) throws IOException {
        Path share = Path.of(arguments[0]);
        write(
                share.resolve("man/man1/monkeyc.1"),
                ManPage.of(PicocliModel.create().getCommandSpec()));
        write(
                share.resolve("bash-completion/completions/monkeyc"),
                AutoComplete.bash("monkeyc", PicocliModel.create()));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, text);
    }
}
