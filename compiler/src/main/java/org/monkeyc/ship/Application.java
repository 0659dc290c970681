package org.monkeyc.ship;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a launcher starts: a folder with the program's jar and the options of its JVM.
 *
 * @param isGame a game opens no console on Windows
 */
record Application(Product product, Path folder, boolean isGame) {
    /** Fixed, so that no launcher has to quote the product's name. */
    static final String JAR = "program.jar";

    static final String OPTIONS = "jvm.options";

    /** Where mojo looks for the window's icon. */
    private static final String WINDOW_ICON = "org/monkeyc/game/icon";

    /** From this version on, Java warns of LWJGL unless it is given what the jar's manifest asks for. */
    private static final int WARNS_OF_NATIVE_ACCESS = 24;

    /** Completes a folder that has the jar. */
    static Application around(Path folder, Product product, List<String> usersOptions, JavaHome java)
            throws IOException {
        Path jar = folder.resolve(JAR);
        boolean isGame = JvmOptions.isGame(jar);
        if (isGame && product.icon() != null) {
            Zips.add(jar, WINDOW_ICON, product.icon().png());
        }
        List<String> options = new ArrayList<>(JvmOptions.choose(isGame, usersOptions, Map.of()));
        // jpackage's launcher does not read the manifest.
        if (java.feature() >= WARNS_OF_NATIVE_ACCESS) {
            options.add("--enable-native-access=ALL-UNNAMED");
            options.add("--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED");
        }
        Files.write(
                folder.resolve(OPTIONS),
                options.stream().map(Application::quoted).toList());
        return new Application(product, folder, isGame);
    }

    Path jar() {
        return folder.resolve(JAR);
    }

    /** A file of options has no escapes, but one word may be made of several quoted parts. */
    private static String quoted(String option) {
        return option.matches("[^\\s'\"]+") ? option : "'" + option.replace("'", "'\"'\"'") + "'";
    }
}
