package org.monkeyc.tools.editor.fmt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.monkeyc.api.Status;
import org.monkeyc.cli.Console;
import org.monkeyc.cli.Invocation;
import org.monkeyc.cli.Option;
import org.monkeyc.cli.UsageException;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.TextRenderer;
import org.monkeyc.driver.Language;
import org.monkeyc.pack.AtomicOutput;
import org.monkeyc.project.Project;
import org.monkeyc.source.FileFailures;
import org.monkeyc.source.SourceDecoder;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;

/** {@code monkeyc fmt}. A file that cannot be formatted is reported, and does not hold up the others. */
public final class FormatCommand {
    private static final long STACK_BYTES = 512L << 20;

    private final Console console;
    private final boolean onlyChecks;
    private final Set<Path> files = new LinkedHashSet<>();
    private boolean hasFailed;

    private FormatCommand(Console console, boolean onlyChecks) {
        this.console = console;
        this.onlyChecks = onlyChecks;
    }

    public static int execute(Invocation invocation, Console console) throws UsageException {
        FormatCommand command = new FormatCommand(console, invocation.has(Option.CHECK));
        for (String operand : invocation.operands().isEmpty() ? List.of(projectFolder()) : invocation.operands()) {
            command.add(Invocation.path(operand));
        }
        CompletableFuture.runAsync(
                        () -> command.files.forEach(command::formatOrReport),
                        work -> new Thread(null, work, "monkeyc-fmt", STACK_BYTES).start())
                .join();
        return (command.hasFailed ? Status.ERRORS : Status.SUCCESS).exitCode();
    }

    private static String projectFolder() throws UsageException {
        Project project = Project.find(Path.of(""));
        if (project == null) {
            throw new UsageException(
                    "no PATH was given, and there is no " + Project.FILE_NAME + " in this folder or above");
        }
        return project.folder().resolve(".").toString();
    }

    private void add(Path path) throws UsageException {
        if (Files.isDirectory(path)) {
            addFolder(path);
        } else if (!Files.exists(path)) {
            throw new UsageException("there is no file or folder " + path);
        } else if (isSource(path) && Files.isRegularFile(path)) {
            files.add(path);
        } else {
            throw new UsageException("fmt takes .monkey and .cxs files, and folders of them, not " + path);
        }
    }

    /** What is hidden, or behind a link, is often another's code. */
    private void addFolder(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (entry.getFileName().toString().startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    addFolder(entry);
                } else if (isSource(entry) && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                    files.add(entry);
                }
            }
        } catch (IOException e) {
            fail(folder, FileFailures.reason(e));
        } catch (UncheckedIOException e) {
            fail(folder, String.valueOf(e.getMessage()));
        }
    }

    private static boolean isSource(Path file) {
        Language language = Language.ofFile(file);
        return language != null && language.isMonkey();
    }

    private void formatOrReport(Path file) {
        try {
            format(file);
        } catch (Formatter.Refusal refusal) {
            for (Diagnostic error : refusal.errors().stream().limit(1).toList()) {
                console.report(TextRenderer.render(error, false));
            }
            fail(file, String.valueOf(refusal.getMessage()));
        } catch (IOException e) {
            fail(file, FileFailures.reason(e));
        }
    }

    private void format(Path file) throws IOException, Formatter.Refusal {
        if (Files.size(file) > SourceFiles.MAX_SOURCE_BYTES) {
            throw new IOException("it is too large");
        }
        byte[] bytes = Files.readAllBytes(file);
        String saved = SourceDecoder.decodeAsSaved(bytes);
        Language named = Language.ofFile(file) == Language.CERBERUS ? Language.CERBERUS : Language.MONKEY;
        if (!named.judgedBy(new SourceFile(file.toString(), SourceDecoder.normalise(saved)))
                .isMonkey()) {
            console.status("skipped " + file + ", which is Book Monkey");
            return;
        }
        String formatted = Formatter.format(file.toString(), saved, named == Language.CERBERUS);
        if (formatted.equals(saved)) {
            return;
        }
        byte[] encoded = SourceDecoder.encodeLike(bytes, formatted);
        if (!Arrays.equals(bytes, SourceDecoder.encodeLike(bytes, saved))
                || !SourceDecoder.decodeAsSaved(encoded).equals(formatted)) {
            throw new IOException("its encoding would not survive");
        }
        if (onlyChecks) {
            console.out().print(file + "\n");
            hasFailed = true;
        } else {
            AtomicOutput.rewrite(file, encoded);
        }
    }

    private void fail(Path path, String reason) {
        console.error("cannot format " + path + ": " + reason);
        hasFailed = true;
    }
}
