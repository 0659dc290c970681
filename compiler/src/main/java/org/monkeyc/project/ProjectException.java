package org.monkeyc.project;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.JsonRenderer;
import org.monkeyc.diag.ShownDiagnostics;
import org.monkeyc.diag.TextRenderer;

/** A {@code monkey.toml} is wrong, or what it names cannot be had. The message is as the command line shows it. */
public final class ProjectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient ShownDiagnostics report;

    ProjectException(Diagnostics errors) {
        this.report = ShownDiagnostics.of(errors);
    }

    static ProjectException of(Diagnostic error) {
        Diagnostics errors = new Diagnostics();
        errors.report(error);
        return new ProjectException(errors);
    }

    public ShownDiagnostics diagnostics() {
        return report;
    }

    /** The files that are at fault. */
    public List<Path> files() {
        return report.shown().stream()
                .flatMap(error -> Stream.ofNullable(error.span()))
                .map(span -> Path.of(span.file().path()))
                .toList();
    }

    public String diagnosticsText(boolean colour) {
        return TextRenderer.render(report, colour);
    }

    public String diagnosticsJson() {
        return JsonRenderer.render(report);
    }

    @Override
    public String getMessage() {
        return diagnosticsText(false);
    }
}
