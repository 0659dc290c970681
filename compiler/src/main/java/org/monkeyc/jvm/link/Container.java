package org.monkeyc.jvm.link;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of a class path. The names of its files are relative, with forward slashes. */
public sealed interface Container extends Closeable permits Archive, Folder {
    static Container open(File file) throws IOException {
        return file.isDirectory() ? new Folder(file) : Archive.open(file);
    }

    File file();

    /** The names of all its files, in a repeatable order. */
    List<String> names() throws IOException;

    boolean has(String name);

    /** The contents of a file that it has. */
    byte[] read(String name) throws IOException;

    default byte @Nullable [] readIfPresent(String name) throws IOException {
        return has(name) ? read(name) : null;
    }
}
