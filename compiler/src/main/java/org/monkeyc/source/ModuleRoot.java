package org.monkeyc.source;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the module path.
 *
 * @param path a folder, jar or zip; a named module may also be given by its source file
 * @param name what Import calls the one module that it is; null if it holds any number, each under its own name
 */
public record ModuleRoot(Path path, @Nullable String name) {}
