package org.monkeyc.source;

import java.nio.file.Path;

/** A file that a program names: native code, a library or data. It is absent only if that was waived. */
public record FileImport(Path path, boolean exists, Span span) {}
