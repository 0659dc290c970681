package org.monkeyc.pack.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

class GamePackTest {
    private static final Span START = new Span(new SourceFile("pong.monkey", ""), 0, 0);

    private final Diagnostics diagnostics = new Diagnostics();
    private final Map<String, Object> config = new HashMap<>(Map.of("MONKEYC_GAME", true));
    private final List<FileImport> imports = new ArrayList<>();
    private final Path project;

    GamePackTest(@TempDir Path project) {
        this.project = project;
    }

    @Test
    void filtersChooseFilesAndOnlyAnOversightIsWarnedOf() throws IOException {
        config.put("TEXT_FILES", "*.map|!/drafts*;/maps/*-big.*");
        write("Pong.DATA/a.png", "Pong.DATA/maps/one.map", "Pong.DATA/maps/two-big.csv", "Pong.DATA/drafts/b.png");
        write("Pong.DATA/.git/c.txt", "Pong.DATA/B.JPEG", "Pong.DATA/C.MAP", "Pong.DATA/x.psd", "Pong.DATA/y.psd");
        assertThat(text("index")).isEqualTo("B.JPEG\na.png\nmaps/one.map\nmaps/two-big.csv");
        assertThat(messages()).containsExactly("no file filter matches C.MAP, x.psd, y.psd; left out of the game");
        assertThat(diagnostics.all().get(0).notes().get(0).text()).contains("\"*.MAP|*.psd\"", "\"!*.MAP|!*.psd\"");
    }

    @Test
    void soundsThatWillNotDecodeAreWarnedOfWhetherPackedOrNot() throws IOException {
        config.put("MUSIC_FILES", "*.wma|!*.caf");
        write("pong.data/a.m4a", "pong.data/a.wma", "pong.data/b.m4a", "pong.data/b.mp3", "pong.data/c.caf");
        Files.writeString(project.resolve("pong.data/A.OGG"), "OggS" + "\0".repeat(23) + "\1vorbis");
        assertThat(text("index")).isEqualTo("A.OGG\na.wma\nb.mp3");
        assertThat(messages())
                .containsExactlyInAnyOrder(
                        "cannot decode a.m4a, a.wma; the Ogg, WAV or MP3 file of the same name will play instead",
                        "cannot decode b.m4a, b.mp3; the game will run without that sound");
    }

    @Test
    void cerberusFiltersIgnoreCaseAndHaveTheirOwnSeparator() throws IOException {
        config.put("MONKEYC_DIALECT", "cerberus");
        config.put("TEXT_FILES", "*.A\u001e*.b");
        write("pong.data/x.a", "pong.data/y.B", "pong.data/z.PNG");
        assertThat(text("index")).isEqualTo("x.a\ny.B\nz.PNG");
    }

    @Test
    void anImportGoesUnderItsBareNameAndWins() throws IOException {
        write("pong.data/a.txt");
        addImport("lib/a.txt");
        addImport("lib/Native.java");
        assertThat(text("data/a.txt")).isEqualTo("lib/a.txt");
        assertThat(messages()).isEmpty();
        addImport("other/a.txt");
        assertThat(collect().filesRead()).containsExactly(project.resolve("pong.data"), project.resolve("other/a.txt"));
        assertThat(messages()).singleElement().asString().contains("replaces");
    }

    @Test
    void anIncludedFileJoinsTheDataWhateverTheFilters() throws IOException {
        write("pong.data/levels/a.map");
        imports.add(new FileImport(project.resolve("pong.data/levels/a.map"), true, START, "data/levels/a.map"));
        assertThat(text("index")).isEqualTo("levels/a.map");
        assertThat(messages()).isEmpty();
    }

    @Test
    void aProgramWithoutMojoGetsNothing() throws IOException {
        config.clear();
        write("pong.data/a.txt", "pong.data/b.mp3");
        assertThat(collect().resources()).isEmpty();
        assertThat(messages()).isEmpty();
    }

    @Test
    void settingsTakeOneFormOrAreRefused() throws IOException {
        config.putAll(Map.of(
                "GLFW_WINDOW_TITLE", " C:\\é\n",
                "GLFW_WINDOW_WIDTH", "800",
                "GLFW_WINDOW_HEIGHT", "tall",
                "GLFW_WINDOW_RESIZABLE", 1,
                "GLFW_WINDOW_DECORATED", "false",
                "GLFW_WINDOW_FLOATING", "maybe"));
        Properties settings = new Properties();
        settings.load(new StringReader(text("settings")));
        assertThat(settings)
                .containsEntry("GLFW_WINDOW_TITLE", " C:\\é\n")
                .containsEntry("GLFW_WINDOW_WIDTH", "800")
                .containsEntry("GLFW_WINDOW_RESIZABLE", "true")
                .containsEntry("GLFW_WINDOW_DECORATED", "false");
        assertThat(messages())
                .containsExactly(
                        "GLFW_WINDOW_FLOATING must be True or False, not 'maybe'",
                        "GLFW_WINDOW_HEIGHT must be a whole number, not 'tall'");
    }

    @Test
    void aMavenProjectsCoordinatesNameItsSaves() throws IOException {
        write("work/src/main/monkey/main.monkey");
        Path pom = Files.writeString(project.resolve("work/pom.xml"), """
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <parent><groupId>org.ada</groupId><artifactId>games</artifactId></parent>
                  <artifactId> pong </artifactId>
                  <dependencies>
                    <dependency><groupId>org.other</groupId><artifactId>maths</artifactId></dependency>
                  </dependencies>
                </project>
                """);
        Path main = project.resolve("work/src/main/monkey/main.monkey");
        GameFiles files = GamePack.collect(main, imports, config, new SourceFiles(), diagnostics);
        assertThat(files.resources().get("org/monkeyc/game/settings"))
                .asString(StandardCharsets.UTF_8)
                .contains("=monkeyc/work+src+main+monkey+main@org.ada@pong\n");
        assertThat(files.filesRead()).contains(pom);

        assertThat(MavenCoordinates.read(Files.writeString(pom, "<project><groupId>")))
                .isEmpty();
    }

    @Test
    void aStarNeverLetsItsNeighboursOverlap() {
        assertThat(FileFilters.matches("/a*a", "/a")).isFalse();
        assertThat(FileFilters.matches("*ab*b", "/ab")).isFalse();
        assertThat(FileFilters.matches("*ab*b", "/x/abb")).isTrue();
    }

    private void write(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(project.resolve(name).resolveSibling(""));
            Files.writeString(project.resolve(name), name);
        }
    }

    private void addImport(String name) throws IOException {
        write(name);
        imports.add(new FileImport(project.resolve(name), true, START));
    }

    private GameFiles collect() {
        return GamePack.collect(project.resolve("pong.monkey"), imports, config, new SourceFiles(), diagnostics);
    }

    private String text(String resource) {
        return new String(collect().resources().get("org/monkeyc/game/" + resource), StandardCharsets.UTF_8);
    }

    private List<String> messages() {
        return diagnostics.all().stream().map(Diagnostic::text).toList();
    }
}
