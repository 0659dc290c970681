package org.monkeyc.lib.os;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Converts between text and paths, with file names in UTF-8 whatever the locale. On Unix, Java encodes names in the
 * locale's charset, which may be ASCII, but it passes the escaped bytes of a URI through as they are.
 */
final class FileNames {
    private FileNames() {}

    /** Throws IllegalArgumentException for a name that the file system cannot have. */
    static Path resolve(Path folder, String path) {
        if (isAscii(path) || Host.isWindows()) {
            return folder.resolve(path);
        }
        StringBuilder uri = new StringBuilder("file://");
        if (!path.startsWith("/")) {
            String base = folder.toUri().getRawPath();
            uri.append(base).append(base.endsWith("/") ? "" : "/");
        }
        for (byte code : path.getBytes(StandardCharsets.UTF_8)) {
            if (code != '/') {
                uri.append('%').append(Character.forDigit((code >> 4) & 15, 16));
                uri.append(Character.forDigit(code & 15, 16));
            } else if (uri.length() == "file://".length() || uri.charAt(uri.length() - 1) != '/') {
                uri.append('/');
            }
        }
        return Path.of(URI.create(uri.toString()));
    }

    /** An absolute path, with forward slashes and no final one. */
    static String text(Path absolute) {
        String text = absolute.toString();
        if (isAscii(text) || Host.isWindows()) {
            return text.replace(File.separatorChar, '/');
        }
        String decoded = absolute.toUri().getPath();
        return decoded.endsWith("/") ? decoded.substring(0, decoded.length() - 1) : decoded;
    }

    /** The last part of an absolute path. */
    static String name(Path absolute) {
        String text = text(absolute);
        return text.substring(text.lastIndexOf('/') + 1);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
