package org.monkeyc.lib.os;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import org.monkeyc.runtime.Launcher;

/** Where the running program is, and how it was started. */
public final class Application {
    private Application() {}

    /** The jar or folder that holds the program; "" if its class loader does not say. */
    public static String path() {
        CodeSource source = Application.class.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return "";
        }
        try {
            return FileNames.text(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return source.getLocation().getPath();
        }
    }

    public static String[] arguments() {
        String[] given = Launcher.arguments();
        String[] all = new String[given.length + 1];
        all[0] = path();
        System.arraycopy(given, 0, all, 1, given.length);
        return all;
    }
}
