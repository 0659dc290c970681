package org.monkeyc.tools.web.page.modules;

import org.monkeyc.lib.os.FileOperations;
import org.monkeyc.lib.os.Folders;
import org.monkeyc.lib.os.TextFiles;
import org.monkeyc.tools.web.page.Replaces;

/** Answers as a disk would that cannot be written, and that holds only the program's data. */
final class ReadOnlyFiles {
    private static final int NONE = 0;
    private static final int FILE = 1;
    private static final int FOLDER = 2;

    private ReadOnlyFiles() {}

    @Replaces(FileOperations.class)
    static int type(String path) {
        return PageLocations.packaged(path) != null ? FILE : PageLocations.isRoot(path) ? FOLDER : NONE;
    }

    @Replaces(FileOperations.class)
    static int size(String path) {
        byte[] contents = PageLocations.packaged(path);
        return contents == null ? -1 : contents.length;
    }

    @Replaces(FileOperations.class)
    static int time(String path) {
        return -1;
    }

    @Replaces(FileOperations.class)
    static boolean copy(String source, String target) {
        return false;
    }

    @Replaces(FileOperations.class)
    static boolean delete(String path) {
        return type(path) == NONE;
    }

    @Replaces(Folders.class)
    static boolean create(String path, boolean parents) {
        return type(path) == FOLDER;
    }

    @Replaces(Folders.class)
    static boolean delete(String path, boolean recursive) {
        return type(path) == NONE;
    }

    @Replaces(Folders.class)
    static String[] list(String path, boolean recursive, boolean hidden, boolean folders) {
        return new String[0];
    }

    @Replaces(Folders.class)
    static boolean copy(String source, String target, boolean recursive, boolean hidden) {
        return false;
    }

    @Replaces(TextFiles.class)
    static boolean save(String text, String path) {
        return false;
    }
}
