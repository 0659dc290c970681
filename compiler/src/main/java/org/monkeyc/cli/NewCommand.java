package org.monkeyc.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.monkeyc.api.Choices;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.api.Status;
import org.monkeyc.project.Draft;
import org.monkeyc.runtime.Resources;
import org.monkeyc.source.FileFailures;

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
        boolean module = invocation.has(Option.MODULE);
        String extension = invocation.has(Option.CERBERUS) ? ".cxs" : ".monkey";
        String main = (maven ? "src/main/monkey/main" : module ? moduleName(name) : "main") + extension;

        Map<String, String> templates = new LinkedHashMap<>();
        templates.put(main, mainTemplate(invocation));
        templates.put(".gitignore", "ignore.txt");
        String tested = module ? moduleName(name) : "main";
        templates.put(
                (maven ? "src/test/monkey/" : "") + tested + "_test" + extension,
                mainTemplate(invocation).replace("mojo2", "game").replace(".", "_test."));
        if (maven) {
            templates.put("pom.xml", "maven.xml");
        }
        if (module) {
            templates.put("examples/hello" + extension, "example.monkey");
        }
        try {
            for (Map.Entry<String, String> file : templates.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.resolveSibling(""));
                Files.writeString(path, fill(file.getValue(), name), StandardOpenOption.CREATE_NEW);
            }
            if (!maven) {
                Draft draft = new Draft(folder, name, folder.resolve(main));
                (module ? draft.withModule(moduleName(name), folder) : draft).write();
            }
        } catch (IOException e) {
            return cannotWrite(folder, e, console);
        }
        String next = maven ? "mvn monkeyc:run" : module ? "monkeyc run examples/hello" + extension : "monkeyc run";
        console.out().print("Made " + folder + ". To run it, go there and type: " + next + "\n");
        return Status.SUCCESS.exitCode();
    }

    static int cannotWrite(Path path, IOException failure, Console console) {
        console.error("cannot write " + path + ": " + FileFailures.reason(failure));
        return Status.ERRORS.exitCode();
    }

    private static String mainTemplate(Invocation invocation) {
        for (Option starter : List.of(Option.MODULE, Option.MOJO2, Option.GAME)) {
            if (invocation.has(starter)) {
                return starter.name().toLowerCase(Locale.ROOT) + ".monkey";
            }
        }
        return "console.monkey";
    }

    /** The compiler says whether Import can use it, for a keyword or a standard module's name will not do. */
    private static String moduleName(String name) {
        String plain = artifact(name).replace('-', '_');
        String program = "Import " + plain + "\nFunction Main()\nEnd\n";
        boolean isFree = !plain.equals("hello")
                && Compilation.ofText("/nowhere/_.cxs", program).check().problems().stream()
                        .map(Problem::code)
                        .toList()
                        .equals(List.of("module-not-found"));
        return isFree ? plain : "my_" + plain;
    }

    private static String artifact(String name) {
        String artifact =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-").replaceAll("^-|-$", "");
        return artifact.isEmpty() ? "app" : artifact;
    }

    static String fill(String template, String name) throws IOException {
        byte[] bytes = Resources.read(NewCommand.class, "org/monkeyc/cli/templates/" + template);
        String text = new String(Objects.requireNonNull(bytes), StandardCharsets.UTF_8);
        return (text.contains("@MODULE@") ? text.replace("@MODULE@", moduleName(name)) : text)
                .replace("@VERSION@", Choices.version())
                .replace("@ARTIFACT@", artifact(name))
                .replace("@UNIQUE@", HexFormat.of().toHexDigits(new Random().nextInt()))
                .replace("@TITLE@", name.replaceAll("[\"~${}\\p{Cntrl}]", ""));
    }
}
