package org.monkeyc.tools.editor.lsp;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;
import org.monkeyc.driver.Language;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * Converts between the editor's URIs and the compiler's files. What is not on the disk, as a standard module or a file
 * in a jar is not, is shown in a read-only copy that lasts as long as the server.
 */
final class Uris {
    private static final Pattern DRIVE = Pattern.compile("(?<=^file:///)[a-z](?=(:|%3[Aa])/)");

    private final Map<Path, String> spellings = new ConcurrentHashMap<>();
    private final Map<String, Path> unsaved = new ConcurrentHashMap<>();
    private final Map<String, Path> copies = new ConcurrentHashMap<>();
    private final Map<Path, String> originals = new ConcurrentHashMap<>();
    private @Nullable Path scratch;

    /** Remembers how the editor spells the URI. A document that has no file yet gets a path that none has. */
    Path open(String uri, String languageId) {
        if (!isFile(uri)) {
            Language language = Language.labels().contains(languageId)
                    ? Language.values()[Language.labels().indexOf(languageId)]
                    : Language.MONKEY;
            unsaved.computeIfAbsent(uri, key -> newFolder().resolve("untitled" + language.extension()));
        }
        Path path = pathOf(uri);
        spellings.put(path, uri);
        return path;
    }

    static boolean isFile(String uri) {
        return uri.regionMatches(true, 0, "file:", 0, "file:".length());
    }

    Path pathOf(String uri) {
        Path path = unsaved.get(uri);
        return path != null ? path : Path.of(canonical(uri)).normalize();
    }

    /** Editors differ in what they escape, and in the case of a drive's letter. */
    private static URI canonical(String uri) {
        String escaped = uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
        String upper =
                DRIVE.matcher(escaped).replaceFirst(drive -> drive.group().toUpperCase(Locale.ROOT));
        return URI.create(URI.create(upper).toASCIIString());
    }

    String of(Path file) {
        return spellings.getOrDefault(file, file.toUri().toString());
    }

    Location locate(Span span) {
        SourceFile file = span.file();
        Path shown = hasPath(file)
                ? Path.of(Place.fileOf(file))
                : copies.computeIfAbsent(Place.fileOf(file), key -> copy(file));
        return new Location(of(shown), Positions.of(span));
    }

    /** Whether the editor can open the file itself. */
    boolean hasPath(SourceFile file) {
        if (file.isBuiltIn()) {
            return false;
        }
        Path path = Path.of(Place.fileOf(file));
        return spellings.containsKey(path) || Files.isRegularFile(path);
    }

    /** The {@link Place#file} of which this is a copy, if it is one. */
    @Nullable
    String originalOf(Path file) {
        return originals.get(file);
    }

    private Path copy(SourceFile file) {
        try {
            Path copy = Files.writeString(newFolder().resolve(file.name()), file.text());
            copy.toFile().setReadOnly();
            originals.put(copy, Place.fileOf(file));
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized Path newFolder() {
        try {
            if (scratch == null) {
                scratch = Files.createTempDirectory("monkeyc-lsp").toRealPath();
            }
            return Files.createTempDirectory(scratch, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void deleteCopies() {
        if (scratch != null) {
            delete(scratch.toFile());
        }
    }

    private static void delete(File file) {
        Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(Uris::delete);
        // Windows deletes no read-only file.
        file.setWritable(true);
        file.delete();
    }
}
