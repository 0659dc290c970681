package org.monkeyc.ship;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lays a package out for any system, with a script as its launcher. jpackage can make only its own system's. */
final class ScriptLauncher {
    /** Takes the way from the script's folder to the one with {@code app} and {@code runtime}. */
    private static final String SHELL = """
            #!/bin/sh
            case $0 in */*) self=$0 ;; *) self=./$0 ;; esac
            while [ -h "$self" ]; do
                link=$(readlink -- "$self")
                case $link in /*) self=$link ;; *) self=${self%%/*}/$link ;; esac
            done
            home=${self%%/*}/%s
            # Under the C locale, or one that is not installed, Java cannot start in a folder whose name is not ASCII.
            case $(command -p locale charmap 2>&1) in *ANSI_X3.4* | *Cannot*) export LC_ALL=C.UTF-8 ;; esac
            exec "$home/runtime/bin/java" "-XX:VMOptionsFile=$home/app/%s" -jar "$home/app/%s" "$@"
            """;

    /** Takes the command that starts Java. Delayed expansion would eat a "!" in the folder's name. */
    private static final String BATCH = """
            @echo off
            setlocal DisableDelayedExpansion
            %s "-XX:VMOptionsFile=%%~dp0app\\%s" -jar "%%~dp0app\\%s" %%*
            """;

    private static final String IN_CONSOLE = "\"%~dp0runtime\\bin\\java.exe\"";
    private static final String WITHOUT_CONSOLE = "start \"\" \"%~dp0runtime\\bin\\javaw.exe\"";

    private static final String PROPERTY_LIST = """
            <?xml version="1.0" encoding="UTF-8"?>
            <plist version="1.0">
            <dict>
              <key>CFBundlePackageType</key><string>APPL</string>
              <key>CFBundleName</key><string>%1$s</string>
              <key>CFBundleExecutable</key><string>%1$s</string>
              <key>CFBundleShortVersionString</key><string>%2$s</string>
              <key>CFBundleIconFile</key><string>%1$s.icns</string>
              <key>NSHighResolutionCapable</key><true/>
            </dict>
            </plist>
            """;

    private ScriptLauncher() {}

    /** Writes the package as {@code root}, moving the application and the runtime in, and gives its launcher. */
    static Path write(Application application, Path runtime, OperatingSystem system, Path root) throws IOException {
        Product product = application.product();
        Path contents = Files.createDirectories(system.contents(root, product.name()));
        Files.move(application.folder(), contents.resolve("app"));
        Files.move(runtime, contents.resolve("runtime"));
        Path launcher = system.launcher(root, product.name(), ".cmd");
        Files.createDirectories(launcher.resolveSibling(""));
        Files.writeString(launcher, script(system, application.isGame()));
        launcher.toFile().setExecutable(true, false);
        if (system == OperatingSystem.MACOS) {
            String name = product.name().replace("&", "&amp;");
            Files.writeString(contents.resolve("Info.plist"), PROPERTY_LIST.formatted(name, product.version()));
        }
        if (product.icon() != null) {
            Path icons = system == OperatingSystem.MACOS ? contents.resolve("Resources") : contents;
            product.icon().write(system, Files.createDirectories(icons), product.name());
        }
        return launcher;
    }

    private static String script(OperatingSystem system, boolean isGame) {
        return switch (system) {
            case LINUX -> SHELL.formatted("../lib", Application.OPTIONS, Application.JAR);
            case MACOS -> SHELL.formatted("..", Application.OPTIONS, Application.JAR);
            case WINDOWS ->
                BATCH.formatted(isGame ? WITHOUT_CONSOLE : IN_CONSOLE, Application.OPTIONS, Application.JAR)
                        .replace("\n", "\r\n");
        };
    }
}
