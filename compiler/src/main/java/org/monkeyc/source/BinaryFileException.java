package org.monkeyc.source;

import java.io.IOException;

/** A file that was read as source holds something other than text. */
public final class BinaryFileException extends IOException {
    private static final long serialVersionUID = 1;

    BinaryFileException() {
        super("it is not a text file");
    }
}
