package org.monkeyc.ship;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The folder of a site. */
public final class SiteFolder {
    private SiteFolder() {}

    /** Fails as {@link #write} would, so that a refusal need not wait for the translation. */
    public static void requireWritable(Path folder) throws IOException {
        open(folder).close();
    }

    /** Writes all the files, or leaves the folder as it was. */
    public static void write(Path folder, Map<String, byte[]> files) throws IOException {
        try (Destination destination = open(folder)) {
            Path made = Files.createDirectory(destination.scratch().resolve("site"));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(made.resolve(file.getKey()), file.getValue());
            }
            destination.seal(made, "A site");
            destination.replaceWith(made, null);
        }
    }

    private static Destination open(Path folder) throws IOException {
        return new Destination("web", folder, false);
    }
}
