package org.monkeyc.lib.os;

import org.jspecify.annotations.Nullable;

/** Gives meaning to paths that are not plain file paths, as mojo does to {@code monkey://}. Any thread may ask. */
public interface Mount {
    /** The contents of a read-only file inside the program; null if the path names none. */
    byte @Nullable [] packaged(String path);

    /** The plain file path that this one stands for, which may be itself. */
    String file(String path);
}
