package org.monkeyc.tools.resolver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.cli.Main;

/** A user whose settings send every request to a folder. */
class ResolverTest {
    @TempDir
    Path home;

    @BeforeEach
    void writeProject() throws IOException {
        write("monkey.toml", "main = 'main.monkey'\n[java]\ndependencies = ['example:kit:1']");
        write("main.monkey", "Import kit\nFunction Main()\nPrint BASE\nEnd\n");
        publish("kit", "Import base", """
                <dependency><groupId>example</groupId><artifactId>base</artifactId><version>1</version>
                  <scope>runtime</scope></dependency>
                <dependency><groupId>example</groupId><artifactId>absent</artifactId><version>1</version>
                  <scope>test</scope></dependency>
                """);
        writeSettings(false);
    }

    @Test
    void fetchesWhatALibraryNeedsAndAsksAgainOnlyIfAJarHasGone() throws IOException, InterruptedException {
        assertThat(run()).contains("monkey.toml:3:17: error: cannot fetch the Java libraries", "example:base:jar:1");

        publish("base", "Const BASE:=7", "");
        assertThat(run()).contains("fetching base-1.jar from folder").endsWith("7\n");
        assertThat(run()).isEqualTo("7\n");

        Files.delete(home.resolve("local/example/base/1/base-1.jar"));
        writeSettings(true);
        assertThat(run()).contains("error: ", "offline");
    }

    private void writeSettings(boolean offline) throws IOException {
        write(".m2/settings.xml", """
                <settings>
                  <localRepository>%s</localRepository>
                  <offline>%s</offline>
                  <mirrors><mirror><id>folder</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                </settings>
                """.formatted(
                        home.resolve("local"), offline, home.resolve("remote").toUri()));
    }

    private void publish(String name, String source, String dependencies) throws IOException {
        String base = "remote/example/" + name + "/1/" + name + "-1";
        write(base + ".pom", """
                <project><modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>%s</artifactId><version>1</version>
                  <dependencies>%s</dependencies>
                </project>
                """.formatted(name, dependencies));
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(home.resolve(base + ".jar")))) {
            jar.putNextEntry(new ZipEntry(name + ".monkey"));
            jar.write(source.getBytes(UTF_8));
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).resolveSibling(""));
        Files.writeString(home.resolve(name), text);
    }

    private String run() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run");
        builder.environment().keySet().removeIf(name -> name.contains("JAVA") && name.endsWith("OPTIONS"));
        builder.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
        builder.environment().put("MAVEN_HOME", home.toString());
        Process process =
                builder.directory(home.toFile()).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return said;
    }
}
