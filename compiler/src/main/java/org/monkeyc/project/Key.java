package org.monkeyc.project;

import java.util.Locale;
import org.monkeyc.project.Setting.Kind;

/** Every key of {@code monkey.toml}. The items of a list are strings. */
public enum Key {
    NAME(Table.TOP, Kind.STRING, "name = \"pong\""),
    MAIN(Table.TOP, Kind.STRING, "main = \"src/main.monkey\""),
    MODPATH(Table.TOP, Kind.LIST, "modpath = [\"lib\"]"),
    CLASSPATH(Table.TOP, Kind.LIST, "classpath = [\"lib/physics.jar\"]"),
    LANG(Table.TOP, Kind.STRING, "lang = \"cerberus\""),
    CONFIG(Table.TOP, Kind.STRING, "config = \"debug\""),
    LIKE(Table.TOP, Kind.STRING, "like = \"glfw\""),
    PEDANTIC(Table.TOP, Kind.BOOLEAN, "pedantic = true"),
    LENIENT(Table.TOP, Kind.BOOLEAN, "lenient = true"),
    FORGIVING(Table.TOP, Kind.BOOLEAN, "forgiving = true"),
    DEFINES(Table.TOP, Kind.TABLE, "[defines], and below it LEVELS = 3"),
    MODULES(Table.TOP, Kind.TABLE, "[modules], and below it levels = { path = \"../levels\" }"),
    JAVA(Table.TOP, Kind.TABLE, "[java], and below it dependencies = [\"GROUP:ARTIFACT:VERSION\"]"),

    PATH(Table.MODULE, Kind.STRING, "path = \"../levels\""),
    GIT(Table.MODULE, Kind.STRING, "git = \"https://example.com/kit.git\""),
    REV(Table.MODULE, Kind.STRING, "rev = \"1f0c2ab\""),
    FOLDER(Table.MODULE, Kind.STRING, "folder = \"src/kit\""),

    DEPENDENCIES(Table.JAVA, Kind.LIST, "dependencies = [\"com.google.code.gson:gson:2.13.2\"]");

    enum Table {
        TOP,
        MODULE,
        JAVA
    }

    final String word = name().toLowerCase(Locale.ROOT);
    final Table table;
    final Kind kind;
    final String example;

    Key(Table table, Kind kind, String example) {
        this.table = table;
        this.kind = kind;
        this.example = example;
    }
}
