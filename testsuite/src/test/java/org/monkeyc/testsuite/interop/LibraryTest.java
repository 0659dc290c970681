package org.monkeyc.testsuite.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Java code compiles against the jars of {@code --library}, by the documented names. */
class LibraryTest {
    private static final Path SOURCES = Path.of("src/test/resources/interop");

    private final Path folder;

    LibraryTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void javaCallsTwoLibraries() {
        Path geometry = Monkeyc.build(SOURCES.resolve("geometry.monkey"), folder.resolve("g.jar"), "--library");
        Path tally = Monkeyc.build(
                SOURCES.resolve("tally.monkey"),
                folder.resolve("t.jar"),
                "--library",
                "--package",
                "com.example.tally");
        String classPath = String.join(File.pathSeparator, geometry.toString(), tally.toString(), folder.toString());
        String client = SOURCES.resolve("Client.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", classPath, "-d", folder.toString(), client))
                .isZero();

        Run run = Child.java("-cp", classPath, "client.Client").run();

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualToNormalizingNewlines("""
                start
                initialising
                shape 11 of area 9.0
                running shape 11 of area 4.0
                shape 12 of area 1.0, 13, 13
                dot 0 of area 0.5
                14.5
                0.0<>
                17 201
                not Java's true
                42
                too small
                nothing to double
                6
                """);
    }

    @Test
    void everyThreadWaitsForTheGlobals() throws Exception {
        Path source = write("slow-v1.2.monkey", """
                Extern
                Function Sleep:Void( millis:Int )="Thread.sleep"
                Public
                Global runs:Int
                Global answer:Int=Compute()
                Function Compute:Int()
                    runs+=1
                    Sleep 50
                    Return 41+runs
                End
                """);
        URL jar = Monkeyc.build(source, folder.resolve("slow.jar"), "--library")
                .toUri()
                .toURL();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, null)) {
            Callable<Object> read = () -> loader.loadClass("slow_v1_2.Slow_v1_2Module")
                    .getMethod("answer")
                    .invoke(null);
            for (Future<Object> answer : threads.invokeAll(Collections.nCopies(4, read))) {
                assertThat(answer.get()).isEqualTo(42);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void objectsKeepTheirPrivateFieldsAsDeclared() throws Exception {
        Path source = write("diary.monkey", """
                Class Diary
                    Method Write:Void( text:String )
                        page.text+=text
                    End
                    Private
                    Field page:=New Page,unnamed:=7
                End
                Private
                Class Page
                    Field text:String
                End
                """);
        URL jar = Monkeyc.build(source, folder.resolve("diary.jar"), "--library")
                .toUri()
                .toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, null)) {
            Class<?> diary = loader.loadClass("diary.Diary");
            assertThat(diary.getDeclaredField("unnamed").getType()).isEqualTo(int.class);
            Class<?> page = diary.getDeclaredField("page").getType();
            assertThat(page.getDeclaredField("text").getType()).isEqualTo(String.class);
        }
    }

    @Test
    void javaCannotSkipAConstructorOrTheGlobals() throws IOException {
        Path source = write("gauge.monkey", "Global level=3\nClass Gauge\nMethod New( size=1 )\nEnd\nEnd\n");
        Path jar = Monkeyc.build(source, folder.resolve("gauge.jar"), "--library");
        Path user =
                write("User.java", "class User {\nObject a = new gauge.Gauge();\nint b = gauge.GaugeModule.level;\n}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-cp", jar.toString(), user.toString());
        assertThat(errors.toString(Charset.defaultCharset())).contains("User.java:2:", "User.java:3:");
    }

    @Test
    void refusesNamesThatWouldClashInJava() throws IOException {
        Path source = write("names.monkey", "Class NamesModule\nEnd\nFunction do()\nEnd\nFunction do_()\nEnd\n");
        Run build = Monkeyc.run(source, "--library", "-o", folder.resolve("names.jar"));
        assertThat(build.status()).isEqualTo(1);
        assertThat(build.err()).contains("names.monkey:1:7", "named NamesModule", "names.monkey:5:10", "named do_");
    }

    @Test
    void refusesAPackageThatJavaCannotName() {
        Run build = Monkeyc.run(
                SOURCES.resolve("tally.monkey"), "--library", "--package", "my.int", "-o", folder.resolve("t.jar"));
        assertThat(build.status()).isNotZero();
        assertThat(build.err()).contains("my.int");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
