package org.monkeyc.tools.editor.dap;

import com.sun.jdi.Location;
import com.sun.jdi.ReferenceType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourcePresentationHint;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.SourceNames;
import org.monkeyc.source.SourceFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Ties a program's classes to its source. Class files name a file without its folder, so the compiler is asked. */
final class SourceMap {
    /** @param name as the source spells it, such as {@code List<Int>}; empty for a module */
    record Origin(String name, SourceFile file) {}

    private static final Pattern HEAD = Pattern.compile("(?i)\\s*(function|method|class)\\b.*");

    private final Map<String, Origin> origins = new TreeMap<>();
    private final Map<SourceFile, NavigableSet<Integer>> linesWithCode = new HashMap<>();

    /** The position of a file, counted from 1, is the number by which the editor asks for its text. */
    private final List<SourceFile> files = new ArrayList<>();

    SourceMap(Map<String, SourceFile> sources, Path jar) throws IOException {
        try (ZipFile entries = new ZipFile(jar.toFile())) {
            for (Map.Entry<String, SourceFile> source : sources.entrySet()) {
                try (InputStream bytes = entries.getInputStream(entries.getEntry(source.getKey() + ".class"))) {
                    Reader reader = new Reader(source.getKey().replace('/', '.'), source.getValue());
                    new ClassReader(bytes).accept(reader, ClassReader.SKIP_FRAMES);
                }
            }
        }
    }

    /** Null for a class of Java's. */
    @Nullable
    Origin originOf(ReferenceType type) {
        return origins.get(type.name());
    }

    boolean isMonkey(Location place) {
        return originOf(place.declaringType()) != null && place.lineNumber() > 0;
    }

    /** Whether it is a line of the user's, and not of a standard module. */
    boolean isUsers(Location place) {
        return isUsers(place.declaringType()) && place.lineNumber() > 0;
    }

    boolean isUsers(ReferenceType type) {
        Origin origin = originOf(type);
        return origin != null && !origin.file().isBuiltIn();
    }

    List<String> standardClasses() {
        return origins.entrySet().stream()
                .filter(entry -> entry.getValue().file().isBuiltIn())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The first line with code at or after the given one, but not in a later routine, as when this one is unused. */
    @Nullable
    Integer lineWithCode(SourceFile file, int line) {
        Integer found = linesWithCode.getOrDefault(file, new TreeSet<>()).ceiling(line);
        if (found == null || line < 1) {
            return null;
        }
        return file.text().lines().limit(found).skip(line).anyMatch(HEAD.asMatchPredicate()) ? null : found;
    }

    /** Such as {@code Ship.Update}. */
    String nameOf(Location place) {
        Origin origin = originOf(place.declaringType());
        return qualified(origin == null ? "" : origin.name(), place.method().name());
    }

    static String qualified(String owner, String jvmMember) {
        return (owner.isEmpty() ? "" : owner + ".") + SourceNames.member(jvmMember);
    }

    /** Takes Java's name for a type. */
    String nameOfType(String jvmName) {
        if (jvmName.endsWith("[]")) {
            return nameOfType(jvmName.substring(0, jvmName.length() - 2)) + "[]";
        }
        Origin origin = origins.get(jvmName);
        return switch (jvmName) {
            case "boolean" -> "Bool";
            case "int", "long" -> "Int";
            case "float", "double" -> "Float";
            case "java.lang.String" -> "String";
            case "java.lang.Object" -> "Object";
            case "org.monkeyc.runtime.Thrown" -> "Throwable";
            default -> origin == null ? jvmName : origin.name();
        };
    }

    /** A standard module, or a module in a jar, has no path that an editor could open. */
    Source describe(SourceFile file) {
        Source source = new Source();
        source.setName(file.name());
        if (realPath(file.path()) != null) {
            source.setPath(Path.of(file.path()).toAbsolutePath().normalize().toString());
        } else {
            source.setSourceReference(files.indexOf(file) + 1);
        }
        if (file.isBuiltIn()) {
            source.setPresentationHint(SourcePresentationHint.DEEMPHASIZE);
        }
        return source;
    }

    /** Null if the program has no code from there. */
    @Nullable
    SourceFile find(Source source) {
        Integer number = source.getSourceReference();
        if (number != null && number > 0) {
            return number <= files.size() ? files.get(number - 1) : null;
        }
        Path wanted = source.getPath() == null ? null : realPath(source.getPath());
        return files.stream()
                .filter(file -> wanted != null && wanted.equals(realPath(file.path())))
                .findFirst()
                .orElse(null);
    }

    /** The same for each spelling of a file, through links and in any letter case that the system allows. */
    private static @Nullable Path realPath(String path) {
        try {
            return Path.of(path).toRealPath();
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    /** Takes the lines of a class, and its constant {@code $source}, which {@link SourceNames} explains. */
    private final class Reader extends ClassVisitor {
        private final String className;
        private final SourceFile file;
        private int lineOffset;

        Reader(String className, SourceFile file) {
            super(Opcodes.ASM9);
            this.className = className;
            this.file = file;
            if (!files.contains(file)) {
                files.add(file);
            }
        }

        @Override
        public @Nullable FieldVisitor visitField(int access, String name, String type, String generic, Object value) {
            if (name.equals("$source")) {
                String[] parts = value.toString().split(" ", 2);
                lineOffset = file.isInternal() ? 0 : Integer.parseInt(parts[0]);
                origins.put(className, new Origin(parts[1], file));
            }
            return null;
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
                @Override
                public void visitLineNumber(int line, Label start) {
                    linesWithCode.computeIfAbsent(file, key -> new TreeSet<>()).add(line + lineOffset);
                }
            };
        }
    }
}
