package org.monkeyc.jvm.link;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.Diagnostic.Kind;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Compiles imported Java files, in memory, with the JDK's compiler. */
final class JavaCompilation {
    /** What fragments use without importing it. */
    private static final String USUAL_IMPORTS = "import java.io.*;import java.net.*;import java.nio.*;"
            + "import java.text.*;import java.util.*;import java.lang.reflect.*;";

    /** A class from each part of the installation that Java code may use, by the package that it would mention. */
    private static final Map<String, List<String>> INSTALLED_PARTS = Map.of(
            "org.monkeyc.runtime", List.of("org/monkeyc/runtime/Out"),
            "org.monkeyc.lib", List.of("org/monkeyc/runtime/Out", "org/monkeyc/lib/mojo/Storage"),
            "org.lwjgl",
                    List.of(
                            "org/lwjgl/Version",
                            "org/lwjgl/glfw/GLFW",
                            "org/lwjgl/openal/AL",
                            "org/lwjgl/opengl/GL",
                            "org/lwjgl/stb/STBImage"));

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final List<JavaSource> sources = new ArrayList<>();
    private final Map<String, ByteArrayOutputStream> output = new TreeMap<>();

    private JavaCompilation() {}

    /** Adds the classes to the class path, or reports errors and gives false. */
    static boolean run(List<SourceFile> files, ClassPath classPath, Diagnostics diagnostics) {
        JavaCompilation compilation = new JavaCompilation();
        files.forEach(file -> compilation.sources.add(new JavaSource(file)));
        List<Diagnostic> errors;
        try {
            errors = compilation.compile(searchPath(files, classPath));
        } catch (IOException e) {
            Span place = new Span(files.get(0), 0, 0);
            errors = List.of(Diagnostic.error(place, LinkMessage.JAVA_SOURCE_FAULT, String.valueOf(e.getMessage())));
        }
        errors.forEach(diagnostics::report);
        if (errors.isEmpty()) {
            compilation.output.forEach((name, bytes) -> classPath.addClass(
                    name, name.contains("/") ? bytes.toByteArray() : Publisher.publish(bytes.toByteArray())));
        }
        return errors.isEmpty();
    }

    private static Set<File> searchPath(List<SourceFile> files, ClassPath classPath) throws IOException {
        Set<File> path = new LinkedHashSet<>();
        classPath.libraries().forEach(library -> path.add(library.file()));
        for (Map.Entry<String, List<String>> part : new TreeMap<>(INSTALLED_PARTS).entrySet()) {
            if (files.stream().anyMatch(file -> file.text().contains(part.getKey()))) {
                for (String name : part.getValue()) {
                    Container container = classPath.locateClass(name);
                    if (container != null) {
                        path.add(container.file());
                    }
                }
            }
        }
        return path;
    }

    /** Borrowed imports may clash with a fragment's own; so if the most generous preamble fails, less is tried. */
    private List<Diagnostic> compile(Set<File> searchPath) throws IOException {
        Set<String> shared = new LinkedHashSet<>();
        sources.forEach(source -> shared.addAll(source.sharedImports()));
        List<Diagnostic> fewest = null;
        for (String preamble :
                new LinkedHashSet<>(List.of(USUAL_IMPORTS + String.join("", shared), USUAL_IMPORTS, ""))) {
            sources.forEach(source -> source.borrow(preamble));
            List<javax.tools.Diagnostic<? extends JavaFileObject>> found = attempt(searchPath);
            List<Diagnostic> errors = translate(found);
            if (fewest == null || errors.size() < fewest.size()) {
                fewest = errors;
            }
            if (errors.isEmpty() || found.stream().noneMatch(error -> isClash(error.getCode()))) {
                break;
            }
        }
        return fewest == null ? List.of() : fewest;
    }

    private static boolean isClash(String code) {
        return code.contains("ambiguous") || code.contains("already.defined");
    }

    private List<javax.tools.Diagnostic<? extends JavaFileObject>> attempt(Set<File> searchPath) throws IOException {
        output.clear();
        List<String> options = new ArrayList<>(List.of("-g", "-proc:none", "-nowarn", "-XDstringConcat=inline"));
        if (Runtime.version().feature() > ClassPath.RELEASE) {
            options.addAll(List.of("--release", Integer.toString(ClassPath.RELEASE)));
        }
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(collector, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocation(StandardLocation.CLASS_PATH, searchPath);
            files.setLocation(StandardLocation.SOURCE_PATH, List.of());
            JavaCompiler.CompilationTask task =
                    compiler.getTask(Writer.nullWriter(), new InMemory(files), collector, options, null, sources);
            task.setLocale(Locale.ROOT);
            boolean succeeded = task.call();
            List<javax.tools.Diagnostic<? extends JavaFileObject>> errors = collector.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Kind.ERROR)
                    .toList();
            if (!succeeded && errors.isEmpty()) {
                throw new IOException("the Java compiler gave up on the imported Java files");
            }
            return errors;
        }
    }

    /** A fault in a borrowed import is also found where that import is written, which is the place to report it. */
    private static List<Diagnostic> translate(List<javax.tools.Diagnostic<? extends JavaFileObject>> errors) {
        List<Diagnostic> all = new ArrayList<>();
        List<Diagnostic> inOwnText = new ArrayList<>();
        for (javax.tools.Diagnostic<? extends JavaFileObject> error : errors) {
            JavaSource source = error.getSource() instanceof JavaSource ours ? ours : null;
            Span span = source == null ? null : source.span(error.getPosition(), error.getEndPosition());
            List<String> lines = error.getMessage(Locale.ROOT).lines().toList();
            Diagnostic translated = Diagnostic.error(span, LinkMessage.JAVA_SOURCE_FAULT, lines.get(0));
            for (String detail : lines.subList(1, lines.size())) {
                translated = translated.withNote(null, LinkMessage.JAVA_SOURCE_FAULT, detail.strip());
            }
            all.add(translated);
            if (source == null || !source.isInPreamble(error.getPosition())) {
                inOwnText.add(translated);
            }
        }
        return inOwnText.isEmpty() ? all : inOwnText;
    }

    private final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        InMemory(StandardJavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            String name = className.replace('.', '/');
            return new SimpleJavaFileObject(JavaSource.uri("/" + name + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    output.put(name, bytes);
                    return bytes;
                }
            };
        }
    }
}
