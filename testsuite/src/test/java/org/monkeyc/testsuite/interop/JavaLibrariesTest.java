package org.monkeyc.testsuite.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.cli.Main;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Monkey programs with jars, class folders and Java files: what a case cannot hold or cannot point at. */
class JavaLibrariesTest {
    private static final String CALLS_HELPER = """
            Extern
            Function Help:String()="Helper.help"
            Public
            Function Main()
                Print Help()
            End
            """;

    private final Path folder;

    JavaLibrariesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void theGsonExampleRunsFromOneJar() throws URISyntaxException {
        Path jar = Monkeyc.build(
                Path.of("../examples/gson/scores.monkey"), folder.resolve("scores.jar"), "--classpath", gson());
        assertThat(Child.java("-jar", jar).run()).isEqualTo(new Run(0, """
                {
                  "title": "Well done, Grace",
                  "winner": {
                    "name": "Grace",
                    "score": 480
                  }
                }
                """, ""));
    }

    @Test
    void anImportedJavaFileUsesAnImportedJar() throws IOException, URISyntaxException {
        Files.copy(gson(), folder.resolve("lib.jar"));
        write("helper.java", "class Helper { static String help() { return new com.google.gson.Gson().toJson(7); } }");
        Path main = write("main.monkey", "Import \"helper.java\"\nImport \"lib.jar\"\n" + CALLS_HELPER);
        assertThat(InProcess.run(Monkeyc.build(main, folder.resolve("main.jar")))
                        .out())
                .isEqualTo("7\n");
    }

    @Test
    void theJarsThatAManifestNamesAreLibrariesToo() throws IOException, URISyntaxException {
        Files.copy(gson(), Files.createDirectory(folder.resolve("more libs")).resolve("gson.jar"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Class-Path", ". absent.jar lib.jar {odd}.jar more%20libs/gson.jar");
        new JarOutputStream(Files.newOutputStream(folder.resolve("lib.jar")), manifest).close();
        Path main = write("main.monkey", """
                Import "lib.jar"
                Extern
                Class Gson="com.google.gson.Gson"
                    Method ToJson:String( value:Int )="toJson"
                End
                Public
                Function Main()
                    Print New Gson().ToJson( 7 )
                End
                """);
        Path jar = Monkeyc.build(main, folder.resolve("main.jar"), "--depfile", folder.resolve("main.d"));
        assertThat(InProcess.run(jar).out()).isEqualTo("7\n");
        assertThat(folder.resolve("main.d")).content().contains("gson.jar");
        try (JarFile built = new JarFile(jar.toFile())) {
            assertThat(built.getEntry("main.monkey")).isNull();
        }
    }

    @Test
    void checkingRunsNoJavaCode() throws IOException {
        Path mark = folder.resolve("mark");
        Path classes = compile("""
                public class Helper {
                    static { new java.io.File("%s").mkdir(); }
                    public static String help() { return "helped"; }
                }
                """.formatted(mark.toString().replace('\\', '/')));
        Path jar =
                Monkeyc.build(write("main.monkey", CALLS_HELPER), folder.resolve("main.jar"), "--classpath", classes);
        assertThat(mark).doesNotExist();
        assertThat(InProcess.run(jar).out()).isEqualTo("helped\n");
        assertThat(mark).exists();
    }

    @Test
    void namesAMissingAncestorAndADamagedClass() throws IOException {
        Path classes = compile("public class Helper extends Base {} class Base {}");
        Path main = write("main.monkey", CALLS_HELPER);
        Files.delete(classes.resolve("Base.class"));
        assertThat(refusal(main, "--classpath", classes)).contains("main.monkey:2:10", "Helper needs Base");
        Files.writeString(classes.resolve("Helper.class"), "not a class file");
        assertThat(refusal(main, "--classpath", classes)).contains("main.monkey:2:10", "damaged");
    }

    @Test
    void aFileThatIsNoJarIsOneErrorAtItsImport() throws IOException {
        write("lib.jar", "<html>Not found</html>");
        assertThat(refusal(write("main.monkey", "Import \"lib.jar\"\n" + CALLS_HELPER)))
                .contains("main.monkey:1:", "not a jar")
                .containsOnlyOnce("error:");
    }

    @Test
    void faultsInJavaFilesAreAtTheirOwnLinesAndColumns() throws IOException {
        write("helper.java", "class Helper { int a = \"x\";\r\n\r\n\tstatic String help() { return nothing; }\r\n}");
        assertThat(refusal(write("main.monkey", "Import \"helper.java\"\n" + CALLS_HELPER)))
                .contains("helper.java:1:24: error: incompatible types", "helper.java:3:32: error: cannot find symbol")
                .doesNotContain("main.monkey");
    }

    @Test
    void aWaivedJavaFileMattersOnlyWhenItsExternIsReached() throws IOException {
        String imports = "Import \"helper.java\"\n";
        Path unreached = write("unreached.monkey", imports + CALLS_HELPER.replace("Print Help()", "Print 1"));
        assertThat(InProcess.run(Monkeyc.build(unreached, folder.resolve("main.jar"), "--lenient"))
                        .out())
                .isEqualTo("1\n");
        assertThat(refusal(write("main.monkey", imports + CALLS_HELPER), "--lenient"))
                .contains("main.monkey:3:10: error", "helper.java, which is missing");
    }

    @Test
    void aRuntimeWithoutACompilerSaysSo() throws IOException {
        write("helper.java", "class Helper {}");
        Path main = write("main.monkey", "Import \"helper.java\"\n" + CALLS_HELPER);
        String classPath = System.getProperty("java.class.path");
        Run check = Child.java("--limit-modules", "java.base", "-cp", classPath, Main.class.getName(), "check", main)
                .run();
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.err()).contains("main.monkey:1:", "on a JDK").containsOnlyOnce("error:");
    }

    private static Path gson() throws URISyntaxException {
        return Path.of(
                Gson.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private Path compile(String helper) throws IOException {
        Path classes = folder.resolve("classes");
        String source = write("Helper.java", helper).toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source))
                .isZero();
        return classes;
    }

    private static String refusal(Object... arguments) {
        Object[] command = new Object[arguments.length + 1];
        command[0] = "check";
        System.arraycopy(arguments, 0, command, 1, arguments.length);
        Run check = Monkeyc.run(command);
        assertThat(check.status()).as(check.err()).isEqualTo(1);
        return check.err();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
