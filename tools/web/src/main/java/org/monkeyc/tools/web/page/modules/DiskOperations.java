package org.monkeyc.tools.web.page.modules;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.os.FileOperations;
import org.monkeyc.lib.os.Folders;
import org.monkeyc.lib.os.TextFiles;
import org.monkeyc.lib.platform.storage.GameFolders;
import org.monkeyc.runtime.Text;
import org.monkeyc.tools.web.page.Bulk;
import org.monkeyc.tools.web.page.Replaces;
import org.teavm.jso.JSObject;

/** The operations on files and folders, on the page's {@link Disk}. */
final class DiskOperations {
    private DiskOperations() {}

    @Replaces(FileOperations.class)
    static int type(String path) {
        return PageLocations.packaged(path) != null ? Disk.FILE : Disk.type(PageLocations.onDisk(path));
    }

    @Replaces(FileOperations.class)
    static int size(String path) {
        byte[] contents = PageLocations.read(path);
        return contents != null ? contents.length : type(path) == Disk.FOLDER ? 0 : -1;
    }

    @Replaces(FileOperations.class)
    static int time(String path) {
        return Disk.time(PageLocations.onDisk(path));
    }

    @Replaces(FileOperations.class)
    static boolean copy(String source, String target) {
        byte[] contents = PageLocations.read(source);
        return contents != null && create(target, contents) != null;
    }

    @Replaces(FileOperations.class)
    static boolean delete(String path) {
        return type(path) != Disk.FOLDER && Disk.delete(PageLocations.onDisk(path), false) && type(path) == Disk.NONE;
    }

    @Replaces(Folders.class)
    static boolean create(String path, boolean parents) {
        return Disk.createFolder(PageLocations.onDisk(path), parents);
    }

    @Replaces(Folders.class)
    static boolean delete(String path, boolean recursive) {
        return type(path) != Disk.FILE && Disk.delete(PageLocations.onDisk(path), recursive);
    }

    @Replaces(Folders.class)
    static String[] list(String path, boolean recursive, boolean hidden, boolean folders) {
        String[] lines = Text.split(Disk.list(PageLocations.onDisk(path), recursive, hidden, folders), "\n");
        return Arrays.copyOf(lines, Math.max(0, lines.length - 1));
    }

    @Replaces(Folders.class)
    static boolean copy(String source, String target, boolean recursive, boolean hidden) {
        String[] names = list(source, recursive, hidden, recursive);
        boolean copied = type(source) == Disk.FOLDER && create(target, false);
        for (int i = 0; copied && i < names.length; i++) {
            String from = source + "/" + names[i];
            String to = target + "/" + names[i];
            copied = type(from) == Disk.FOLDER ? create(to, false) : copy(from, to);
        }
        return copied;
    }

    @Replaces(TextFiles.class)
    static boolean save(String text, String path) {
        return create(path, text.getBytes(StandardCharsets.UTF_8)) != null;
    }

    @Replaces(GameFolders.class)
    static @Nullable String ofData(String folder) {
        String found = PackagedFiles.current().findFolder(folder);
        return found == null ? null : Disk.DATA + found;
    }

    @Replaces(GameFolders.class)
    static String writable(String area) {
        Disk.createFolder("/" + area, false);
        return "/" + area;
    }

    static @Nullable JSObject create(String path, byte[] contents) {
        return Disk.create(PageLocations.onDisk(path), Bulk.of(contents, 0, contents.length));
    }
}
