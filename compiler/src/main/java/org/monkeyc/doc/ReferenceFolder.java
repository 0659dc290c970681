package org.monkeyc.doc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.monkeyc.api.Result;
import org.monkeyc.monkey.load.Module;

/** Writes a program's reference into a folder. It replaces or deletes only pages that it wrote itself. */
public final class ReferenceFolder {
    private static final String NOTICE = "<!-- Written by monkeyc doc, which will replace this file. -->";

    /** No Import can name a module that would have this page. */
    private static final String INDEX = "all-modules.md";

    private ReferenceFolder() {}

    /** Covers the main file, and the modules in or below its folder that it imports. Gives the index page. */
    public static Path write(Result read, String title, Path folder) throws IOException {
        List<ModuleDoc> modules = read.modules().imported().stream()
                .filter(module -> module.isInProject() && !module.isStandard())
                .sorted(Comparator.comparing(Module::path))
                .map(ModuleDoc::of)
                .toList();
        Map<String, String> pages = Reference.pages(modules, NOTICE + "\n\n");
        pages.put(INDEX, NOTICE + "\n\n" + Reference.index(title, modules));
        for (String name : pages.keySet()) {
            if (Files.exists(folder.resolve(name)) && !isOurs(folder.resolve(name))) {
                throw new IOException("its file " + name + " was not written by monkeyc doc; choose a folder with -o");
            }
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Files.writeString(folder.resolve(page.getKey()), page.getValue());
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(".md") && !pages.containsKey(name) && isOurs(file)) {
                    Files.delete(file);
                }
            }
        }
        return folder.resolve(INDEX);
    }

    private static boolean isOurs(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(NOTICE.length()), NOTICE.getBytes(StandardCharsets.UTF_8));
        }
    }
}
