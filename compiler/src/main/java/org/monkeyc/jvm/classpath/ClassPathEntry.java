package org.monkeyc.jvm.classpath;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of a class path. The names of its files are relative, with forward slashes. */
public interface ClassPathEntry extends Closeable {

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
