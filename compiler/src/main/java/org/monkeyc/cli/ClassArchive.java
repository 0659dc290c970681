package org.monkeyc.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.monkeyc.project.Project;

/** The compiler's half of the class-data archive that {@code bin/monkeyc} keeps. */
public final class ClassArchive {
    /** Keeps a JVM that can use no archive at all from having one made on every run. */
    private static final long RETRY_MILLIS = 10 * 60 * 1000;

    private static final String CLASS = ".class";

    /** Uses parts of the JDK that the starter projects do not. */
    private static final String MORE_FEATURES = """
            Function Main()
                Local sizes:=New StringMap<Float>
                sizes.Set "a"+0.1,Float("2.5e3")
                For Local key:=EachIn sizes.Keys()
                    Select key
                    Case "a","b"
                        Print key[1..]+Sin(sizes.Get(key))
                    End
                Next
            End
            """;

    private ClassArchive() {}

    /** Loads the classes that belong in the archive, with the folder that is named for scratch space. */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Path.of(arguments[0]);
        String jar = scratch.resolve("out.jar").toString();
        // The text is new, so the first build parses it and the others recall it.
        Files.writeString(
                scratch.resolve(Project.FILE_NAME), "name = 'a" + System.nanoTime() + "'\n[defines]\nA = 1\n");
        for (String template : List.of("console.monkey", "game.monkey")) {
            Path source = Files.writeString(scratch.resolve(template), NewCommand.fill(template, "archive"));
            rehearse(source.toString(), "-o", jar, "--timings", "--depfile", jar + ".d");
        }
        rehearse(
                Files.writeString(scratch.resolve("more.monkey"), MORE_FEATURES).toString(), "-o", jar);
        rehearse("run", scratch.resolve("console.monkey").toString());
        for (String name : List.of("wrong.monkey", "wrong.shoo", "wrong.mky", "wrong.ms")) {
            rehearse(
                    "check",
                    Files.writeString(scratch.resolve(name), "Function Main(\n").toString());
        }
        rehearse("--help");
        loadWholeCompiler();
    }

    /** Deletes an archive that the JVM would not use, as after an upgrade in place, so that a new one is made. */
    static void discardIfRefused() {
        String archive = System.getProperty("monkeyc.archive");
        if (archive != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
            File file = new File(archive);
            if (System.currentTimeMillis() - file.lastModified() > RETRY_MILLIS) {
                file.delete();
            }
        }
    }

    private static void rehearse(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.execute(arguments, new Console(nowhere, nowhere, false));
    }

    /** The rehearsal brings in the JDK's classes, but no small program uses all of ours. */
    private static void loadWholeCompiler() throws IOException {
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!entry.endsWith("monkeyc-compiler.jar") && !entry.endsWith("asm.jar")) {
                continue;
            }
            try (ZipFile jar = new ZipFile(entry)) {
                for (ZipEntry file : Collections.list(jar.entries())) {
                    if (file.getName().endsWith(CLASS)) {
                        load(file.getName().substring(0, file.getName().length() - CLASS.length()));
                    }
                }
            }
        }
    }

    private static void load(String internalName) {
        try {
            Class.forName(internalName.replace('/', '.'), false, ClassArchive.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError absent) {
            // A bare Java runtime lacks the supertypes of the classes that call javac.
        }
    }
}
