package org.monkeyc.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** What the tool {@code resolver} does. */
public interface JavaResolver {
    /** Gives the files of these libraries and of all that they need to run, in the order of a class path. */
    List<Path> resolve(List<String> coordinates, Consumer<String> progress) throws IOException;
}
