package org.monkeyc.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.api.Result;

/** A draft, and what came of building with it. The options that old code needs are found by trying them. */
public record Trial(Draft draft, Result result) {
    /** Adds an option only if it mends something, so that a program that builds goes on behaving as it did. */
    public static Trial best(Draft given, ExistingCode code, Consumer<String> progress) {
        Trial trial = of(given, progress);
        // Each module that is found may import more.
        for (Trial before = null; before != trial; ) {
            before = trial;
            Draft next = trial.draft;
            for (Problem missing : trial.problems("module-not-found")) {
                next = code.withModule(next, missing.message().split("'")[1]);
            }
            if (!next.text().equals(trial.draft.text())) {
                Trial tried = of(next, progress);
                trial = trial.result.succeeded() && !tried.result.succeeded() ? trial : tried;
            }
        }
        if (!trial.problems("imported-file-not-found").isEmpty()) {
            trial = trial.orIfBetter(trial.draft.with(Key.LENIENT, ""), progress);
        }
        Draft withJars = trial.draft;
        for (Path jar : code.jars()) {
            withJars = withJars.with(Key.CLASSPATH, jar);
        }
        trial = trial.orIfBetter(withJars, progress);
        if (!trial.draft.has(Key.LIKE) && !trial.problems("built-like").isEmpty()) {
            trial = of(trial.draft.with(Key.LIKE, "glfw"), progress);
        }
        return trial;
    }

    private static Trial of(Draft draft, Consumer<String> progress) {
        Project project = Project.ofText(draft.folder(), draft.text());
        return new Trial(
                draft,
                project.configure(Compilation.of(project.main()), progress).check());
    }

    private Trial orIfBetter(Draft other, Consumer<String> progress) {
        if (result.succeeded() || other == draft) {
            return this;
        }
        Trial tried = of(other, progress);
        // Errors that were hidden behind the mended ones may outnumber them.
        return tried.errors().containsAll(errors()) ? this : tried;
    }

    private List<String> errors() {
        return result.problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR)
                .map(problem -> problem.file() + ":" + problem.line() + ": " + problem.code())
                .toList();
    }

    private List<Problem> problems(String code) {
        return result.problems().stream()
                .filter(problem -> problem.code().equals(code))
                .toList();
    }
}
