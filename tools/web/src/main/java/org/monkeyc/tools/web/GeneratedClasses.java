package org.monkeyc.tools.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.runtime.SourceNames;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.FieldReader;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;

/** Knows which classes the compiler has made, and where their code stands in the source. */
final class GeneratedClasses extends SourceNames {
    private final ClassFiles program;
    private final ClassReaderSource classes;

    GeneratedClasses(ClassFiles program, ClassReaderSource classes) {
        super(ClassLoader.getPlatformClassLoader());
        this.program = program;
        this.classes = classes;
    }

    boolean has(String className) {
        return fileOf(className) != null;
    }

    /** Innermost first. */
    List<StackTraceElement> framesAt(MethodReference method, @Nullable TextLocation place) {
        SourceFile file = fileOf(method.getClassName());
        return file == null || place == null || place.getLine() <= 0
                ? List.of()
                : framesOf(
                        new StackTraceElement(method.getClassName(), method.getName(), file.name(), place.getLine()));
    }

    /** The text of the line, or null if that is not in the user's own code. */
    @Nullable
    Span userLineAt(MethodReference method, @Nullable TextLocation place) {
        for (StackTraceElement frame : framesAt(method, place)) {
            SourceFile file = fileOf(frame.getClassName());
            if (file != null && !file.isBuiltIn() && frame.getLineNumber() > 0) {
                int start = file.startOfLine(lineOf(frame));
                String line = file.text().substring(start).lines().findFirst().orElse("");
                start += line.length() - line.stripLeading().length();
                return new Span(file, start, start + line.strip().length());
            }
        }
        return null;
    }

    @Override
    protected @Nullable String constant(String className, String name) {
        FieldReader field = has(className) ? classes.get(className).getField(name) : null;
        return field == null ? null : (String) field.getInitialValue();
    }

    private @Nullable SourceFile fileOf(String className) {
        return program.sources().get(className.replace('.', '/'));
    }
}
