package org.monkeyc.testsuite.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Wine;

/** {@code bin/monkeyc.cmd}, in an installation and in a checkout. Each command is typed into a script. */
class LauncherOnWine {
    private static final Path LIB = Path.of("../compiler/target/lib");
    private static final String USE_JAVA = "set \"JAVA_HOME=" + Wine.spell(Wine.javaHome()) + "\"";

    @TempDir
    static Path shared;

    private final Path folder;

    LauncherOnWine(@TempDir Path folder) {
        this.folder = folder;
    }

    @BeforeAll
    static void install() throws IOException {
        copyLauncherTo(installation());
        assertThat(Child.of("cp", "-r", LIB, installation()).run().status()).isZero();
    }

    @Test
    void runPassesItsArgumentsAndStatusAndUsesAnArchive() throws IOException {
        write("echo.monkey", """
                Import os
                Function Main()
                    Print "|".Join( AppArgs()[1..] )+GetEnv( "tuning" )
                    ExitApp 7
                End
                """);
        String arguments = " run echo.monkey \"say \\\"hi there\\\"\" \"\\\"a\\\"\" \"\" \"*.monkey\" \"a b\\\\\" c!";
        Run run = type("set JAVA_HOME=\"" + Wine.spell(Wine.javaHome()) + "\"", monkeyc() + arguments);
        assertThat(run).isEqualTo(new Run(7, "say \"hi there\"|\"a\"||*.monkey|a b\\|c!\n", ""));

        // With this option Java refuses to start unless its archive fits, and this runtime has none of its own.
        run = type(USE_JAVA, "set MONKEYC_OPTS=-Xshare:on -XX:+UseSerialGC", monkeyc() + " --version");
        assertThat(run).isEqualTo(new Run(0, run.out(), ""));
    }

    @Test
    void aThinJarFindsARuntimeOnADrive() throws IOException {
        write("thin.monkey", "Function Main()\nPrint \"thin\"\nEnd\n");
        String runtime = Wine.spell(installation().resolve("lib/monkey-runtime.jar"));
        assertThat(type(USE_JAVA, monkeyc() + " thin.monkey --thin --runtime-jar \"" + runtime + "\""))
                .isEqualTo(new Run(0, "", ""));
        assertThat(Wine.java("-jar", folder.resolve("thin.jar")).run()).isEqualTo(new Run(0, "thin\n", ""));
    }

    @Test
    void diagnosticsAreColouredOnlyInAConsoleAndKeepTheirAccents() throws IOException {
        write("wrong.monkey", "Function Main()\nPrint \"Größe\"+missing\nEnd\n");
        Run redirected = type(USE_JAVA, monkeyc() + " check wrong.monkey");
        assertThat(redirected.err()).contains("Größe", " error: ").doesNotContain("\033");
        // Wine's console does not act on colours, but shows their codes.
        Run shown = Wine.inConsole("cmd", "/c", "typed.cmd")
                .environment(Map.of("TERM", "xterm", "NO_COLOR", ""))
                .in(folder)
                .run();
        assertThat(shown.out()).contains("Größe", "31merror");
    }

    @Test
    void aJavaThatIsMissingOrWillNotDoIsSaidPlainly() throws IOException {
        assertRefused(type("set JAVA_HOME=", monkeyc()), "no Java was found");
        assertRefused(
                type("set JAVA_HOME=C:\\Program Files (x86)\\none", monkeyc()), "none\", which has no bin\\java.exe");
        // Like an old Java, this program ends with an error when it is given an option that it does not know.
        Path bin = Files.createDirectories(folder.resolve("old/bin"));
        Files.copy(Wine.driveC().resolve("windows/system32/reg.exe"), bin.resolve("java.exe"));
        assertRefused(type("set JAVA_HOME=", "set PATH=" + Wine.spell(bin), monkeyc()), "is too old");
    }

    /** This runtime cannot run Maven, so a script stands in for it, and delivers the compiler that has been built. */
    @Test
    void aCheckoutIsBuiltWheneverItsSourcesChange() throws IOException {
        Path checkout = folder.resolve("my clone");
        copyLauncherTo(checkout);
        for (String file :
                new String[] {"pom.xml", ".mvn/jvm.config", "plugins/maven/pom.xml", "compiler/src/main/B"}) {
            write("my clone/" + file, "");
        }
        for (String module : new String[] {"runtime", "modules", "compiler"}) {
            write("my clone/" + module + "/pom.xml", "");
            write("my clone/" + module + "/src/main/java/A", "");
        }
        String version = "\"my clone\\bin\\monkeyc\" --version";
        assertRefused(type(USE_JAVA, version), "needs Maven");

        write("maven/mvn.cmd", """
                @if not exist plugins\\maven\\pom.xml exit /b 1
                @if not exist compiler\\src\\main\\B echo B is missing & exit /b 1
                @xcopy "%s" compiler\\target\\lib /i
                """.formatted(Wine.spell(LIB)).replace("\n", "\r\n"));
        String[] withMaven = {USE_JAVA, "set PATH=" + Wine.spell(folder.resolve("maven")) + ";%PATH%", version};
        Run first = type(withMaven);
        assertThat(first.err()).contains("building the compiler");
        assertThat(first.out()).startsWith("monkeyc ");
        assertThat(type(withMaven)).isEqualTo(new Run(0, first.out(), ""));

        Files.delete(checkout.resolve("compiler/src/main/B"));
        Run broken = type(withMaven);
        assertRefused(broken, "could not be built");
        assertThat(broken.err()).contains("B is missing");

        write("my clone/compiler/src/main/B", "edited");
        assertRefused(type(USE_JAVA, version), "has to be built");
    }

    private static void assertRefused(Run run, String words) {
        assertThat(run.err()).contains("monkeyc: error: ", words);
        assertThat(run.status()).isEqualTo(70);
    }

    private Run type(String... lines) throws IOException {
        write("typed.cmd", "@echo off\r\n" + String.join("\r\n", lines) + "\r\n");
        return Wine.of("cmd", "/c", "typed.cmd").in(folder).run();
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, text);
    }

    private static String monkeyc() {
        return "\"" + Wine.spell(installation().resolve("bin/monkeyc")) + "\"";
    }

    private static Path installation() {
        return shared.resolve("my tools (x64)");
    }

    private static void copyLauncherTo(Path home) throws IOException {
        Files.copy(
                Path.of("../bin/monkeyc.cmd"),
                Files.createDirectories(home.resolve("bin")).resolve("monkeyc.cmd"));
    }
}
