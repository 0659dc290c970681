package org.monkeyc.testsuite.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Builds a case through the command line, runs the jar, and judges it. */
public final class CaseRunner {
    /** One in this many of the cases that could run in this JVM goes through {@code java -jar} as well. */
    private static final int SAMPLE = 16;

    /** Java code of the case's own could do anything to the process. */
    private static final Pattern OWN_JAVA = Pattern.compile("(?im)^\\s*Extern\\b");

    private final Case subject;
    private final Verdict verdict;
    private final Scratch scratch;
    private final List<String> compilerFlags;
    private final List<String> jvmFlags;

    private CaseRunner(Case subject, Scratch scratch) throws IOException {
        this.subject = subject;
        this.verdict = new Verdict(subject);
        this.scratch = scratch;
        this.compilerFlags = subject.compilerFlags();
        this.jvmFlags = subject.jvmFlags();
    }

    /** Returns if the case passes, and else throws an {@link AssertionError}. */
    public static void judge(Case subject) throws IOException {
        try (Scratch scratch = new Scratch()) {
            new CaseRunner(subject, scratch).judge();
        }
    }

    /** As {@link #judge(Case)}, but with one build, which runs on Windows' Java. */
    public static void judgeOnWine(Case subject) throws IOException {
        try (Scratch scratch = new Scratch()) {
            CaseRunner runner = new CaseRunner(subject, scratch);
            Path jar = scratch.resolve("case.jar");
            Run build = runner.compile(List.of("-o", jar.toString()));
            Verdict.check(build.status() == 0, "did not compile", build);
            Child child = runner.inEmptyFolder(Wine.java("-jar", jar), jar);
            runner.verdict.ran(build, child.run());
        }
    }

    /** As {@link #judge(Case)}, but as a site. Only a debug build can name the place of a fault. */
    public static void judgeInBrowser(Case subject, Sites sites) throws IOException {
        try (Scratch scratch = new Scratch()) {
            CaseRunner runner = new CaseRunner(subject, scratch);
            Path site = scratch.resolve("site");
            boolean traps = subject.fault().isPresent();
            if (traps) {
                runner.compileSite(site, "release");
                runner.verdict.stoppedSomewhere(sites.run(site));
            }
            boolean warnsOfPlaces =
                    subject.companion(".err").isPresent() && runner.compilerFlags.contains("--forgiving");
            Run build = runner.compileSite(site, traps || warnsOfPlaces ? "debug" : "release");
            runner.verdict.ran(build, sites.run(site));
        }
    }

    private Run compileSite(Path site, String config) {
        List<Object> arguments = new ArrayList<>(List.of("web", "--config", config, "-o", site));
        arguments.addAll(compilerFlags);
        arguments.add(subject.main());
        Run build = Monkeyc.run(arguments.toArray());
        Verdict.check(build.status() == 0, "did not compile", build);
        return new Run(0, "", build.err().replaceAll("(?m)^monkeyc: .*\\n", ""));
    }

    /**
     * The options of each build: every pass, no pass, and methods so small that the splitter is exercised.
     * The property {@code monkeyc.passes} asks for one build instead, with {@code all}, {@code none} or those listed.
     */
    private static List<List<String>> variants() {
        String passes = System.getProperty("monkeyc.passes", "");
        return switch (passes) {
            case "" -> List.of(List.of(), List.of("--no-opt"), List.of("--method-limit", "40"));
            case "all" -> List.of(List.of());
            case "none" -> List.of(List.of("--no-opt"));
            default -> List.of(List.of("--no-opt", "--enable", passes));
        };
    }

    private void judge() throws IOException {
        Optional<Case.Fault> refusal = subject.fault().filter(Case.Fault::atCompileTime);
        boolean onlyChecks = subject.onlyChecks();
        if (refusal.isPresent()) {
            Path jar = scratch.resolve("refused.jar");
            Run build = onlyChecks ? compile(List.of()) : compile(List.of("-o", jar.toString()));
            verdict.refused(refusal.get(), build);
            Verdict.check(!Files.exists(jar), "a refused program left a jar", build);
        } else if (onlyChecks) {
            Run check = compile(List.of());
            Verdict.check(subject.companion(".err").isPresent(), "a case that only checks needs an .err file", check);
            Verdict.check(check.status() == 0, "exit status " + check.status(), check);
            verdict.said(check.err());
        } else {
            judgeEachVariant();
        }
    }

    private void judgeEachVariant() throws IOException {
        List<List<String>> variants = variants();
        boolean costly = false;
        // A process is too costly to start for the splitter's sake.
        for (int i = 0; i < variants.size() && !(costly && i > 1); i++) {
            try {
                costly = buildAndRun(variants.get(i), i);
            } catch (AssertionError e) {
                throw i == 0 ? e : new AssertionError("with " + variants.get(i) + ": " + e.getMessage(), e);
            }
        }
    }

    /** Gives whether the program needs a process of its own. */
    private boolean buildAndRun(List<String> variant, int number) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("build" + number));
        Path jar = folder.resolve("case.jar");
        List<String> options = new ArrayList<>(variant);
        options.addAll(List.of("-o", jar.toString()));
        Run build = compile(options);
        Verdict.check(build.status() == 0, "did not compile", build);

        List<String> entries = entriesOf(jar);
        boolean needsProcess = needsProcess(entries);
        if (needsProcess) {
            InProcess.verify(jar);
        } else {
            verdict.ran(build, InProcess.run(jar));
        }
        boolean sampled = number == 0 && subject.main().getFileName().toString().hashCode() % SAMPLE == 0;
        if (needsProcess || sampled) {
            boolean needsDisplay = entries.stream().anyMatch(name -> name.startsWith("org/lwjgl/"));
            verdict.ran(build, runInProcessOfItsOwn(jar, needsDisplay));
        }
        return needsProcess;
    }

    private Run compile(List<String> options) {
        List<Object> arguments = new ArrayList<>(compilerFlags);
        arguments.addAll(options);
        arguments.addAll(List.of("--verify", subject.main()));
        return Monkeyc.run(arguments.toArray());
    }

    /** A trap may exhaust the heap, and the Java halves of all but the core reach files, threads and the process. */
    private boolean needsProcess(List<String> entries) throws IOException {
        return subject.fault().isPresent()
                || subject.companion(".in").isPresent()
                || !jvmFlags.isEmpty()
                || subject.mentions(OWN_JAVA)
                || entries.stream()
                        .anyMatch(name ->
                                name.startsWith("org/monkeyc/lib/") && !name.startsWith("org/monkeyc/lib/core/"));
    }

    private Run runInProcessOfItsOwn(Path jar, boolean needsDisplay) throws IOException {
        Path home = jar.resolveSibling("home");
        Child child =
                inEmptyFolder(Child.java(jvmFlags.toArray()).arguments("-Dmonkeyc.storage=" + home, "-jar", jar), jar);
        if (!needsDisplay) {
            return child.run();
        }
        child.environment(Display.environment(home));
        synchronized (Display.LOCK) {
            return child.run();
        }
    }

    private Child inEmptyFolder(Child child, Path jar) throws IOException {
        Path input = subject.companionPath(".in");
        return child.in(Files.createDirectory(jar.resolveSibling("work")))
                .input(Files.exists(input) ? Files.readAllBytes(input) : new byte[0]);
    }

    private static List<String> entriesOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
