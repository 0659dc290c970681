package org.monkeyc.tools.web.page.modules;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The files that a program has written, and the folders of its data. Paths are absolute and plain. Scripted. */
final class Disk {
    static final int NONE = 0;
    static final int FILE = 1;
    static final int FOLDER = 2;

    /** Where the script shows the program's data, which cannot be changed. */
    static final String DATA = "/.data/";

    private Disk() {}

    public static native int type(String path);

    /** In seconds since 1970; -1 if there is no such file. */
    public static native int time(String path);

    /** A {@code Uint8Array}; null if there is no such file. */
    public static native @Nullable JSObject read(String path);

    /** Makes a file with these contents, in place of any other, and gives it; null if it cannot. */
    public static native @Nullable JSObject create(String path, JSObject bytes);

    /** Into a file that {@link #create} gave. */
    public static native void write(JSObject file, int position, JSObject bytes);

    /** Whether the path is a folder afterwards. */
    public static native boolean createFolder(String path, boolean parents);

    /** Whether nothing is at the path afterwards. */
    public static native boolean delete(String path, boolean recursive);

    /** Paths relative to the folder, each followed by a line feed. Each sub-folder is just before its contents. */
    public static native String list(String path, boolean recursive, boolean hidden, boolean folders);
}
