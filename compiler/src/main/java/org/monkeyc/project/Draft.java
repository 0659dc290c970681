package org.monkeyc.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A {@code monkey.toml} that is still to be written. Each change gives a new draft. */
public final class Draft {
    private final Path folder;
    private final Map<Key, List<String>> values = new EnumMap<>(Key.class);
    private final Map<String, String> defines = new LinkedHashMap<>();
    private final Map<String, String> modules = new LinkedHashMap<>();

    /** Paths are given to a draft as from the working directory. Characters that no file can have leave the name. */
    public Draft(Path folder, String name, Path main) {
        this.folder = folder;
        String usable = name.replaceAll("[\\p{Cntrl}" + Pattern.quote(ValueForms.NOT_IN_NAMES) + "]", "");
        values.put(Key.NAME, List.of(TomlReader.quote(usable.isEmpty() ? "app" : usable)));
        values.put(Key.MAIN, List.of(written(main)));
    }

    private Draft(Draft other) {
        this.folder = other.folder;
        values.putAll(other.values);
        defines.putAll(other.defines);
        modules.putAll(other.modules);
    }

    /** Sets a key that takes a string, or switches one on. */
    public Draft with(Key key, String value) {
        Draft next = new Draft(this);
        next.values.put(key, List.of(key.kind == Setting.Kind.BOOLEAN ? "true" : TomlReader.quote(value)));
        return next;
    }

    /** Adds to a list of paths. */
    public Draft with(Key key, Path path) {
        List<String> items = new ArrayList<>(values.getOrDefault(key, List.of()));
        if (!items.contains(written(path))) {
            items.add(written(path));
        }
        Draft next = new Draft(this);
        next.values.put(key, items);
        return next;
    }

    /** Takes the value as {@code -D} does, which has a number only where it prints as it was written. */
    public Draft withDefine(String name, String value) {
        String written;
        if (value.matches("(?i)true|false")) {
            written = String.valueOf(Boolean.parseBoolean(value));
        } else if (value.matches("0|-?[1-9][0-9]{0,17}")
                || (value.matches("-?[0-9]+\\.[0-9]+")
                        && Double.valueOf(value).toString().equals(value))) {
            written = value;
        } else {
            written = TomlReader.quote(value.replaceFirst("(?s)^\"(.*)\"$", "$1"));
        }
        Draft next = new Draft(this);
        next.defines.put(ValueForms.isIdentifier(name) ? name : TomlReader.quote(name), written);
        return next;
    }

    public Draft withModule(String name, Path place) {
        Draft next = new Draft(this);
        next.modules.putIfAbsent(name, "{ path = " + written(place) + " }");
        return next;
    }

    boolean has(Key key) {
        return values.containsKey(key);
    }

    Path folder() {
        return folder;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        values.forEach((key, items) -> {
            String value = String.join(", ", items);
            text.append(line(key.word, key.kind == Setting.Kind.LIST ? "[" + value + "]" : value));
        });
        return text + table(Key.DEFINES, defines) + table(Key.MODULES, modules);
    }

    /** Never replaces a file, and leaves no part of one. */
    public void write() throws IOException {
        Path file = folder.resolve(Project.FILE_NAME);
        try {
            Files.writeString(file, text(), StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (IOException e) {
            file.toFile().delete();
            throw e;
        }
    }

    private static String table(Key key, Map<String, String> entries) {
        return entries.isEmpty()
                ? ""
                : entries.entrySet().stream()
                        .map(entry -> line(entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining("", "\n[" + key.word + "]\n", ""));
    }

    private static String line(String key, String value) {
        return key + " = " + value + "\n";
    }

    private String written(Path path) {
        Path from = Project.absolute(folder);
        Path to = Project.absolute(path);
        boolean isFar = path.isAbsolute() && !to.startsWith(from);
        String text = (isFar ? to : from.relativize(to)).toString().replace(File.separatorChar, '/');
        return TomlReader.quote(text.isEmpty() ? "." : text);
    }
}
