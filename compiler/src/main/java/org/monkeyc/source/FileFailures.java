package org.monkeyc.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;

/** Words the failure to write a file, for a message that names the file already. */
public final class FileFailures {
    private FileFailures() {}

    /** The cause of a failure, without the name of a scratch file. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        if (failure instanceof FileSystemException refusal) {
            return refusal.getReason() == null ? "no file can be made there" : refusal.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
