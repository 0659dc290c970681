package org.monkeyc.monkey.preprocess;

import org.monkeyc.source.Span;

/** Is told of each import when the preprocessor reaches its line, because what it reads may change the settings. */
public interface ImportListener {
    void module(String path, Span span, boolean isPublic);

    /** {@code Import "path"}, with its variables expanded. */
    void file(String path, Span span);

    /** {@code Include "path and options"}, with its variables expanded. */
    void include(String request, Span span);
}
