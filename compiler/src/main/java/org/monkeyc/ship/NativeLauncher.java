package org.monkeyc.ship;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lays a package out for this system, with the launcher of jpackage. */
final class NativeLauncher {
    private NativeLauncher() {}

    /** Writes the package as {@code root}, which must not exist, and gives its launcher. */
    static Path write(Application application, Path runtime, JavaHome jdk, Path root) throws IOException {
        Product product = application.product();
        Path work = Files.createDirectory(root.resolveSibling("jpackage"));
        Path images = work.resolve("images");
        List<Object> arguments = new ArrayList<>(List.of("--type", "app-image", "--dest", images));
        arguments.addAll(List.of("--name", product.name(), "--app-version", product.version()));
        arguments.addAll(List.of("--input", application.folder(), "--main-jar", Application.JAR));
        arguments.addAll(List.of("--runtime-image", runtime, "--temp", work.resolve("temp")));
        arguments.addAll(List.of("--java-options", "-XX:VMOptionsFile=$APPDIR/" + Application.OPTIONS));
        if (product.icon() != null) {
            arguments.addAll(List.of("--icon", product.icon().write(jdk.system(), work, "icon")));
        }
        if (jdk.system() == OperatingSystem.WINDOWS && !application.isGame()) {
            arguments.add("--win-console");
        }
        jdk.run("jpackage", arguments);
        Files.move(jdk.system() == OperatingSystem.MACOS ? images : images.resolve(product.name()), root);
        Path launcher = jdk.system().launcher(root, product.name(), ".exe");
        if (jdk.system() == OperatingSystem.LINUX) {
            skipOwnerQueries(launcher);
            skipOwnerQueries(root.resolve("lib/libapplauncher.so"));
        }
        return launcher;
    }

    /**
     * The Linux launcher runs dpkg and rpm to learn which system package owns it. None does, and asking takes half as
     * long as a game's whole start. So each command's name is overwritten with one that fails at once.
     */
    private static void skipOwnerQueries(Path code) throws IOException {
        if (Files.exists(code)) {
            String bytes = Files.readString(code, StandardCharsets.ISO_8859_1);
            Files.writeString(
                    code, bytes.replace("dpkg", "exit").replace("rpm --q", "exit -q"), StandardCharsets.ISO_8859_1);
        }
    }
}
