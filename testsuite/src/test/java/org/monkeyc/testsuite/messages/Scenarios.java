package org.monkeyc.testsuite.messages;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;
import org.monkeyc.cli.Main;
import org.monkeyc.diag.catalogue.FileMessage;
import org.monkeyc.diag.catalogue.GameMessage;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.ProjectMessage;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Workspace;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Gives the messages that no small case can, because their cause is a huge program or is not in the source. */
final class Scenarios {
    private static final String MAIN = "Function Main()\nEnd\n";
    private static final String GAME = "Import mojo\n" + MAIN;

    private final Path folder;
    private final List<String> reports = new ArrayList<>();
    private final List<Message> leftOut = new ArrayList<>();

    Scenarios(Path folder) throws IOException {
        this.folder = folder;
        unreadableSources();
        wrongRequests();
        wrongOutputs();
        faultyJava();
        faultyGames();
        faultyProjects();
        faultySites();
        forbiddenFiles();
        hugeMonkeyPrograms();
        hugeProgramsInShoo();
        tooLargeForTheJvm();
        failuresOfTheCompiler();
        incompleteInstallations();
    }

    /** What each compilation said, as JSON. */
    List<String> reports() {
        return reports;
    }

    /** The messages whose cause this machine cannot have, as when the user may read every file. */
    List<Message> leftOut() {
        return leftOut;
    }

    private void unreadableSources() throws IOException {
        write("ship.monkey", MAIN);
        compile(Compilation.of(folder.resolve("shop.monkey")));
        compile(Compilation.of(Files.createDirectory(folder.resolve("folder.monkey"))));
        compile(Compilation.of(Files.write(folder.resolve("binary.monkey"), new byte[] {1, 0, 0, 0, 2, 0, 0, 0})));
        Path huge = folder.resolve("huge.monkey");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(SourceFiles.MAX_SOURCE_BYTES + 1);
        }
        compile(Compilation.of(huge));
        compile(program("Import \"TWIN.java\"\n" + MAIN)
                .source(folder.resolve("Twin.java"), "")
                .source(folder.resolve("twin.java"), ""));
    }

    private void faultySites() {
        Path site = folder.resolve("site");
        reports.add(program(MAIN).library(true).writeSite(site).diagnosticsJson());
        reports.add(program("Import os\nFunction Main()\nExecute \"ls\"\nEnd\n")
                .writeSite(site)
                .diagnosticsJson());
    }

    private void faultyProjects() throws IOException {
        Workspace project = new Workspace(Files.createDirectory(folder.resolve("projects")));
        project.write("main.monkey", MAIN);
        project.write("a/monkey.toml", "[modules]\nshared = { path = '../a' }");
        project.write("b/monkey.toml", "[modules]\nshared = { path = '../b' }");
        project.write("greedy/monkey.toml", "modpath = ['..']");
        project.write("home/.m2/settings.xml", "<settings><offline>true</offline></settings>");
        String commit = "1234567";
        if (Workspace.hasGit()) {
            commit = project.commit("greedy");
        } else {
            leftOut.add(ProjectMessage.PATH_LEAVES_MODULE);
        }
        for (String text : List.of(
                "name =",
                "modpath = [\"lib\\kit\"]",
                "nmae = 1\nx = 1\nlike = 1\n[modules]\na = {}\nb = { git = 'b', rev = 'main' }\n[java]\nlike = 1",
                "",
                "[modules]\na = { path = 'absent' }",
                "[modules]\na = { path = 'a' }\nb = { path = 'b' }",
                "[modules]\na = { git = 'absent', rev = '1234567' }",
                "[modules]\na = { git = 'greedy', rev = '" + commit + "' }",
                "[java]\ndependencies = ['example.absent:absent:1']",
                "modpath = ['main.monkey']")) {
            project.write("monkey.toml", text.isEmpty() ? "" : "main = 'main.monkey'\n" + text);
            reports.add(project.monkeyc("", "check", "--diagnostics", "json").err());
        }
        project.write("monkey.toml", "main = 'absent.monkey'");
        reports.add(project.monkeyc("", "check", "--diagnostics", "json").err());
    }

    private void wrongRequests() {
        reports.add(Compilation.ofText("plain.shoo", "").readModules().diagnosticsJson());
        compile(Compilation.ofText("notes.txt", MAIN));
        compile(Compilation.ofText("empty.shoo", "").library(true));
        compile(program(MAIN).library(true).libraryPackage("java.games"));
    }

    private void wrongOutputs() throws IOException {
        Path source = write("output.monkey", "Import mojo\nImport \"level.txt\"\n" + MAIN);
        Path level = write("level.txt", "1");
        Path jar = folder.resolve("output.jar");
        note(Compilation.of(source).writeJar(source));
        note(Compilation.of(source).writeJar(level));
        note(program(MAIN).depfile(jar).writeJar(jar));
        note(program(MAIN).writeJar(level.resolve("below-a-file.jar")));
    }

    private void faultyJava() throws IOException {
        compile(program(MAIN).classPath(folder.resolve("absent.jar")));
        compile(program(MAIN).classPath(write("corrupt.jar", "not a zip file")));
        write("Faulty.java", "class Faulty { int size = \"large\"; }");
        compile(program("Import \"Faulty.java\"\n" + MAIN));

        write("classes/Damaged.class", "not a class file");
        writeClass("TooNew", Opcodes.V17 + 1000, "java/lang/Object", 0);
        writeClass("Orphan", Opcodes.V17, "Absent", 0);
        writeClass("Cyclic", Opcodes.V17, "Cyclic", 0);
        writeClass("Overloaded", Opcodes.V17, "java/lang/Object", 20);
        for (String name : List.of("Damaged", "TooNew", "Orphan", "Cyclic", "Overloaded")) {
            String text = "Extern\nFunction Run:Void()=\"" + name + ".run\"\nPublic\nFunction Main()\nRun\nEnd\n";
            compile(program(text).classPath(folder.resolve("classes")));
        }
    }

    private void faultyGames() throws IOException {
        compile(program(GAME).define("GLFW_WINDOW_WIDTH", "wide").define("GLFW_WINDOW_RESIZABLE", "perhaps"));

        Path twin = write("sounds.data/jump.m4a", "no decoder reads this").resolveSibling("jump.wav");
        AudioFormat format = new AudioFormat(8000, 8, 1, false, false);
        AudioInputStream silence = new AudioInputStream(new ByteArrayInputStream(new byte[8]), format, 8);
        AudioSystem.write(silence, AudioFileFormat.Type.WAVE, twin.toFile());
        compile(Compilation.of(write("sounds.monkey", "#SOUND_FILES+=\"*.m4a|*.wav\"\n" + GAME)));

        try {
            write("names.data/two\nlines.txt", "");
            compile(Compilation.of(write("names.monkey", GAME)));
        } catch (InvalidPathException e) {
            leftOut.add(GameMessage.UNPACKABLE_NAME);
        }
    }

    private void forbiddenFiles() throws IOException {
        Path source = write("forbidden.monkey", MAIN);
        Path data = write("locked.data/level.txt", "1");
        if (source.toFile().setReadable(false) && data.toFile().setReadable(false) && !Files.isReadable(source)) {
            compile(Compilation.of(source));
            compile(Compilation.of(write("locked.monkey", GAME)));
        } else {
            leftOut.addAll(List.of(FileMessage.NOT_PERMITTED, GameMessage.UNREADABLE_DATA));
        }
    }

    private void hugeMonkeyPrograms() {
        compile(program("", "Print " + "(".repeat(2001) + "1" + ")".repeat(2001)));
        compile(program("", "Print 1" + "+1".repeat(20_001)));
        compile(program("", "Local cells:Int" + "[]".repeat(251)));
        compile(program("#TEXT=\"ab\"\n" + "#TEXT+=TEXT\n".repeat(20), ""));
        compile(program(
                lines(502, i -> "Class C" + i + " Extends C" + (i + 1) + " End") + "Class C502 End\n", "New C0"));

        String pair = "Class Pair<L,R> End\nClass G40<T> End\n";
        String longer = lines(40, i -> "Class G" + i + "<T> Extends G" + (i + 1) + "<Pair<T,T>> End");
        compile(program(pair + longer, "New G0<Int>"));
        String more = lines(
                40, i -> "Class G%d<T> Extends Pair<G%d<Pair<T,Int>>,G%2$d<Pair<Int,T>>> End".formatted(i, i + 1));
        compile(program(pair + more, "New G0<Int>"));

        Compilation imports = program("Import m0\n" + MAIN);
        for (int i = 0; i <= 10_000; i++) {
            imports.source(folder.resolve("m" + i + ".monkey"), "Import m" + (i + 1) + "\n");
        }
        compile(imports);
    }

    private void hugeProgramsInShoo() {
        compile(Compilation.ofText("deep.shoo", "int n = " + "(".repeat(5001) + "1" + ")".repeat(5001) + ";"));
        compile(Compilation.ofText("long.shoo", "int n = 1" + "+1".repeat(20_001) + ";"));
        compile(Compilation.ofText("wide.shoo", "array<".repeat(251) + "int" + ">".repeat(251) + " cells;"));
    }

    private void tooLargeForTheJvm() {
        compile(program("Class Wide\n" + lines(66_000, i -> "Field f" + i) + "End\n")
                .library(true)
                .optimise(false));
        compile(program("", "Print \"a line\"\n".repeat(14_000)).optimise(false).methodLimit(Integer.MAX_VALUE));
    }

    /** The failure strikes when the compiler first looks at its class path. */
    private void failuresOfTheCompiler() {
        for (Throwable failure :
                List.of(new OutOfMemoryError(), new StackOverflowError(), new IllegalStateException())) {
            Thread caller = Thread.currentThread();
            Object entry = Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Path.class}, (path, method, arguments) -> {
                        if (Thread.currentThread() == caller) {
                            return method.invoke(folder, arguments);
                        }
                        throw failure;
                    });
            compile(program(MAIN).classPath((Path) entry));
        }
    }

    /** These two need a JVM of their own, which lacks javac and the native libraries. */
    private void incompleteInstallations() throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("-natives-"))
                .collect(Collectors.joining(File.pathSeparator));
        write("Plain.java", "class Plain {}");
        for (String text : List.of("Import \"Plain.java\"\n" + MAIN, "Import mojo\nFunction Main()\nNew App\nEnd\n")) {
            reports.add(Child.java("--limit-modules", "java.se", "-cp", classPath, Main.class.getName())
                    .arguments(write("installed.monkey", text), "--platforms", "linux", "--diagnostics", "json")
                    .in(folder)
                    .run()
                    .err());
        }
    }

    private Compilation program(String declarations, String statements) {
        return program(declarations + "Function Main()\n" + statements + "\nEnd\n");
    }

    private Compilation program(String text) {
        Path main = folder.resolve("main.monkey");
        return Compilation.of(main).source(main, text);
    }

    private void compile(Compilation compilation) {
        note(compilation.compile());
    }

    private void note(Result result) {
        reports.add(result.diagnosticsJson());
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(file, text);
    }

    /** Each overload of its {@code run} takes one more Int than the last. */
    private void writeClass(String name, int version, String base, int overloads) throws IOException {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(version, Opcodes.ACC_PUBLIC, name, null, base, null);
        for (int i = 1; i <= overloads; i++) {
            int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_NATIVE;
            writer.visitMethod(access, "run", "(" + "I".repeat(i) + ")V", null, null);
        }
        Files.write(folder.resolve("classes/" + name + ".class"), writer.toByteArray());
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
