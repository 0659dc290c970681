package org.monkeyc.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.monkeyc.api.Choices;
import org.monkeyc.api.Status;
import org.monkeyc.runtime.Resources;

/** {@code monkeyc new}. */
final class NewCommand {
    private NewCommand() {}

    static int execute(Invocation invocation, Console console) throws UsageException {
        Path folder = invocation.file();
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new UsageException(folder + " already exists, and is not an empty folder");
        }
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        boolean maven = invocation.has(Option.MAVEN);
        try {
            for (Map.Entry<String, String> file :
                    layout(invocation.has(Option.GAME), maven).entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.resolveSibling(""));
                Files.writeString(path, fill(file.getValue(), name), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            console.error("cannot write " + folder + ": "
                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
            return Status.ERRORS.exitCode();
        }
        String next = maven ? "mvn monkeyc:run" : "monkeyc run main.monkey";
        console.out().print("Made " + folder + ". To run it, go there and type: " + next + "\n");
        return Status.SUCCESS.exitCode();
    }

    /** The template for each file of the project. */
    private static Map<String, String> layout(boolean game, boolean maven) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(maven ? "src/main/monkey/main.monkey" : "main.monkey", game ? "game.monkey" : "console.monkey");
        files.put(".gitignore", "ignore.txt");
        if (maven) {
            files.put("pom.xml", "maven.xml");
        }
        return files;
    }

    static String fill(String template, String name) throws IOException {
        byte[] text = Resources.read(NewCommand.class, "org/monkeyc/cli/templates/" + template);
        String artifact =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-").replaceAll("^-|-$", "");
        return new String(Objects.requireNonNull(text), StandardCharsets.UTF_8)
                .replace("@VERSION@", Choices.version())
                .replace("@ARTIFACT@", artifact.isEmpty() ? "app" : artifact)
                .replace("@UNIQUE@", HexFormat.of().toHexDigits(new Random().nextInt()))
                .replace("@TITLE@", name.replaceAll("[\"~${}\\p{Cntrl}]", ""));
    }
}
