package org.monkeyc.testsuite.games;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Builds and starts the games of these tests. */
public final class Games {
    private Games() {}

    /** Builds {@code main.monkey}, an App with these members, in a project's folder. */
    public static Path build(Path project, String members, Object... options) throws IOException {
        String source = "Import mojo\nClass Game Extends App\n" + members + "\nEnd\nFunction Main()\nNew Game\nEnd\n";
        Path main = Files.writeString(Files.createDirectories(project).resolve("main.monkey"), source);
        return Monkeyc.build(main, project.resolve("main.jar"), options);
    }

    public static Child command(Path jar, Path home, Object... jvmOptions) {
        return Child.java(jvmOptions).arguments("-jar", jar).environment(Display.environment(home));
    }

    public static Run play(Child game) {
        synchronized (Display.LOCK) {
            return game.run();
        }
    }
}
