package org.monkeyc.tools.editor.dap;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Compilation;
import org.monkeyc.cli.Console;
import org.monkeyc.cli.Invocation;
import org.monkeyc.cli.OptionTranslator;
import org.monkeyc.cli.UsageException;
import org.monkeyc.project.Project;

/** The attributes of a launch request, which docs/editors.md describes. */
record Launch(
        @Nullable String program,
        @Nullable String cwd,
        @Nullable List<String> args,
        @Nullable List<String> options,
        @Nullable List<String> jvmOptions,
        @Nullable Map<String, String> env,
        boolean stopOnEntry,
        boolean noDebug) {

    static Launch of(Map<String, Object> attributes) throws UsageException {
        try {
            Gson gson = new Gson();
            return gson.fromJson(gson.toJsonTree(attributes), Launch.class);
        } catch (JsonParseException e) {
            throw new UsageException("an attribute of the launch has the wrong type: " + e.getMessage());
        }
    }

    static List<String> orNone(@Nullable List<String> words) {
        return Objects.requireNonNullElse(words, List.of());
    }

    /** Where the program runs. */
    Path folder() throws UsageException {
        Path folder = Invocation.path(cwd == null ? "." : cwd).toAbsolutePath().normalize();
        if (!Files.isDirectory(folder)) {
            throw new UsageException("there is no folder " + folder);
        }
        return folder;
    }

    /** A debugger needs the code as it was written, whatever the options say. */
    Compilation compilation(Console console) throws UsageException {
        List<String> words = new ArrayList<>(List.of("check"));
        if (!noDebug) {
            words.addAll(List.of("--config", "debug"));
        }
        words.addAll(orNone(options));
        words.add(mainFile().toString());
        Compilation compilation = OptionTranslator.of(Invocation.parse(words, console), console);
        return noDebug ? compilation : compilation.optimise(false);
    }

    private Path mainFile() throws UsageException {
        if (program != null) {
            return folder().resolve(Invocation.path(program));
        }
        Project project = Project.find(folder());
        if (project == null) {
            throw new UsageException(
                    "no program was given, and there is no " + Project.FILE_NAME + " in " + folder() + " or above");
        }
        return project.main().toAbsolutePath();
    }
}
