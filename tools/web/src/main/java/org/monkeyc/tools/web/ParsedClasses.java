package org.monkeyc.tools.web;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.ReferenceCache;
import org.teavm.model.optimization.GlobalValueNumbering;
import org.teavm.model.transformation.NoSuchFieldCatchElimination;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;

/** Classes in TeaVM's form. They must be copied before they are changed. */
final class ParsedClasses implements ClassReaderSource {
    private static final ClassLoader LOADER = ParsedClasses.class.getClassLoader();

    /** Parsing TeaVM's library takes most of the time of a small translation, so a process does it only once. */
    private static final ParsedClasses LIBRARY = new ParsedClasses(new LibraryFiles(), new ReferenceCache());

    private final ClassHolderSource parser;
    private final Map<String, Optional<ClassReader>> parsed = new HashMap<>();

    ParsedClasses(ResourceProvider files, ReferenceCache references) {
        parser = new ClasspathClassHolderSource(files, references, LOADER);
    }

    @Override
    public @Nullable ClassReader get(String name) {
        return (name.startsWith("java.") || name.startsWith("org.teavm.") ? LIBRARY : this).parse(name);
    }

    private synchronized @Nullable ClassReader parse(String name) {
        return parsed.computeIfAbsent(
                        name, key -> Optional.ofNullable(parser.get(key)).map(ParsedClasses::simplify))
                .orElse(null);
    }

    /** TeaVM would also drop what is unused at this point, before the checks that it may fail have been added. */
    private static ClassReader simplify(ClassHolder type) {
        for (MethodHolder method : type.getMethods()) {
            Program code = method.getProgram();
            if (code != null) {
                new NoSuchFieldCatchElimination().apply(code);
                new GlobalValueNumbering(true).optimize(code);
            }
        }
        return type;
    }
}
