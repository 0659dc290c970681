package org.monkeyc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.monkeyc.project.Project;

/** Decides which project a command is for, and gives it that project's main file if it names none. */
final class ProjectChoice {
    private ProjectChoice() {}

    /** Takes the words of the command line too, because only they show a {@code --}. */
    static Invocation complete(Invocation given, String[] words) throws UsageException {
        if (!given.command().readsProgram()) {
            return given;
        }
        boolean ignored = given.has(Option.NO_PROJECT);
        List<String> operands = given.operands();
        int before = words.length - operands.size() - 1;
        if (operands.isEmpty() || (given.command() == Command.RUN && words[before].equals("--"))) {
            Project project = ignored ? null : Project.find(Path.of(""));
            if (project != null) {
                List<String> all = new ArrayList<>(operands);
                all.add(0, project.existingMain().toString());
                return new Invocation(given.command(), given.options(), all, project, true);
            }
        }
        if (operands.isEmpty()) {
            throw new UsageException("no FILE was given"
                    + (ignored ? "" : ", and there is no " + Project.FILE_NAME + " in this folder or above"));
        }
        Project owner = ignored ? null : Project.owning(given.file());
        return new Invocation(given.command(), given.options(), operands, owner, false);
    }
}
