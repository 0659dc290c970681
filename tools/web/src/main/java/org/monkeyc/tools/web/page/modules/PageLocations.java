package org.monkeyc.tools.web.page.modules;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.os.Mount;
import org.monkeyc.runtime.Text;
import org.monkeyc.tools.web.page.Reaches;
import org.monkeyc.tools.web.page.Replaces;

/** A page has one folder, the root. It holds only the files that came with the program. */
@Replaces(Locations.class)
public final class PageLocations {
    private static final String INCLUDED_FILES = "org.monkeyc.lib.os.IncludedFiles";

    private static @Nullable Mount mount;

    private PageLocations() {}

    public static void install(Mount newMount) {
        mount = newMount;
    }

    public static byte @Nullable [] packaged(String path) {
        byte[] mounted = mount == null ? null : mount.packaged(path);
        return mounted != null ? mounted : Included.read(path);
    }

    public static byte @Nullable [] read(String path) {
        return packaged(path);
    }

    public static String currentFolder() {
        return "/";
    }

    public static boolean changeFolder(String path) {
        return isRoot(path);
    }

    public static String realPath(String path) {
        if (path.contains("://")) {
            return path;
        }
        String real = "";
        for (String part : Text.split(path, "/")) {
            if (part.equals("..")) {
                real = real.substring(0, Math.max(0, real.lastIndexOf('/')));
            } else if (!part.isEmpty() && !part.equals(".")) {
                real += "/" + part;
            }
        }
        return real.isEmpty() ? "/" : real;
    }

    static boolean isRoot(String path) {
        return !path.isEmpty() && realPath(path).equals("/");
    }

    private static final class Included {
        @Reaches(INCLUDED_FILES)
        static native byte @Nullable [] read(String path);

        @Replaces(name = INCLUDED_FILES)
        static String nameOf(String path) {
            return realPath(path).substring(1);
        }
    }
}
