package org.monkeyc.tools.web.page.modules;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.os.Mount;
import org.monkeyc.runtime.Text;
import org.monkeyc.tools.web.page.Bulk;
import org.monkeyc.tools.web.page.Reaches;
import org.monkeyc.tools.web.page.Replaces;
import org.teavm.jso.JSObject;

/** Finds what a path names: a file that came with the program, or a place on the page's {@link Disk}. */
@Replaces(Locations.class)
public final class PageLocations {
    private static final String INCLUDED_FILES = "org.monkeyc.lib.os.IncludedFiles";

    private static @Nullable Mount mount;

    /** Empty for the root. */
    private static String current = "";

    private PageLocations() {}

    public static void install(Mount newMount) {
        mount = newMount;
    }

    public static byte @Nullable [] packaged(String path) {
        byte[] mounted = mount == null ? null : mount.packaged(path);
        return mounted != null ? mounted : Included.read(path);
    }

    public static byte @Nullable [] read(String path) {
        byte[] packaged = packaged(path);
        JSObject written = packaged == null ? Disk.read(onDisk(path)) : null;
        return written == null ? packaged : Bulk.bytesOf(written);
    }

    public static String currentFolder() {
        return realPath("");
    }

    public static boolean changeFolder(String path) {
        String folder = onDisk(path);
        if (Disk.type(folder) != Disk.FOLDER) {
            return false;
        }
        current = folder.equals("/") ? "" : folder;
        return true;
    }

    public static String realPath(String path) {
        return plain(mount == null ? path : mount.file(path));
    }

    /** Empty, where there is never a file, for an empty path and for one that no mount knows. */
    static String onDisk(String path) {
        String real = path.isEmpty() ? "" : realPath(path);
        return real.contains("://") ? "" : real;
    }

    private static String plain(String path) {
        if (path.contains("://")) {
            return path;
        }
        String slashed = path.replace('\\', '/');
        String real = slashed.startsWith("/") ? "" : current;
        for (String part : Text.split(slashed, "/")) {
            if (part.equals("..")) {
                real = real.substring(0, Math.max(0, real.lastIndexOf('/')));
            } else if (!part.isEmpty() && !part.equals(".")) {
                real += "/" + part;
            }
        }
        return real.isEmpty() ? "/" : real;
    }

    private static final class Included {
        @Reaches(INCLUDED_FILES)
        static native byte @Nullable [] read(String path);

        @Replaces(name = INCLUDED_FILES)
        static @Nullable String nameOf(String path) {
            return Disk.type(onDisk(path)) == Disk.FILE ? null : plain(path).substring(1);
        }
    }
}
