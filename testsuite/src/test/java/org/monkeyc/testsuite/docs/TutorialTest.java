package org.monkeyc.testsuite.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.docs.Manual.Block;
import org.monkeyc.testsuite.games.Games;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Makes the tutorial's game from the page's own listings, in their order, and plays it. */
class TutorialTest {
    private static final int STAR_YELLOW = 0xffffd240;
    private static final int LIFE_RED = 0xfff05064;

    @TempDir
    Path root;

    @Test
    void everyStepWorks() throws IOException {
        Path project = root.resolve("starfall");
        Path main = project.resolve("main.monkey");
        assertThat(Monkeyc.run("new", project, "--game").status()).isZero();
        Files.copy(
                Manual.TUTORIAL.resolveSibling("tutorial/star.png"),
                Files.createDirectory(project.resolve("main.data")).resolve("star.png"));

        for (Block step : Manual.blocks(Manual.TUTORIAL)) {
            if (!step.label().isEmpty()) {
                follow(step, project);
                assertThat(Monkeyc.run("check", main)).as("%s", step).isEqualTo(new Run(0, "", ""));
            }
        }

        Path jar = Monkeyc.build(main, root.resolve("starfall.jar"));
        Path shot = root.resolve("shot.png");
        Run game = Games.play(Games.command(jar, root, "-Dmonkeyc.frames=100", "-Dmonkeyc.screenshot=" + shot));
        assertThat(game.status()).as(game.err()).isZero();
        BufferedImage frame = ImageIO.read(shot.toFile());
        assertThat(frame.getWidth()).isEqualTo(480);
        assertThat(IntStream.of(frame.getRGB(0, 0, 480, 320, null, 0, 480)).distinct())
                .contains(STAR_YELLOW, LIFE_RED);
    }

    private static void follow(Block step, Path project) throws IOException {
        Path file = project.resolve(step.label());
        switch (step.language()) {
            case "console" -> {
                Run run = Monkeyc.process(step.label()).in(project).run();
                assertThat("$ monkeyc " + step.label() + "\n" + run.out() + run.err())
                        .isEqualToNormalizingNewlines(step.text());
            }
            case "diff" -> {
                String text = Files.readString(file);
                assertThat(text).as("%s", step).containsOnlyOnce(without("+", step));
                Files.writeString(file, text.replace(without("+", step), without("-", step)));
            }
            default -> Files.writeString(file, step.text());
        }
    }

    /** One side of a diff. */
    private static String without(String mark, Block diff) {
        return diff.text()
                .lines()
                .filter(line -> !line.startsWith(mark))
                .map(line -> line.substring(1) + "\n")
                .collect(joining());
    }
}
