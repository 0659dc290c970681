package org.monkeyc.lib.mojo;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The config variables that the compiler packed into the jar, already checked and in a normal form. */
final class Settings {
    private static final Properties VALUES = load();

    static final boolean DEBUG = text("CONFIG", "release").equals("debug");
    static final boolean CERBERUS = text("MONKEYC_DIALECT", "monkey").equals("cerberus");

    private Settings() {}

    static String title() {
        return text("GLFW_WINDOW_TITLE", CERBERUS ? "Cerberus Game" : "Monkey Game");
    }

    static String text(String name, String otherwise) {
        return VALUES.getProperty(name, otherwise);
    }

    static int number(String name, int otherwise) {
        String value = VALUES.getProperty(name);
        return value == null ? otherwise : Integer.parseInt(value);
    }

    static boolean flag(String name, boolean otherwise) {
        String value = VALUES.getProperty(name);
        return value == null ? otherwise : Boolean.parseBoolean(value);
    }

    private static Properties load() {
        Properties values = new Properties();
        byte[] stored = PackagedFiles.resource("settings");
        if (stored != null) {
            try {
                values.load(new StringReader(new String(stored, StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return values;
    }
}
