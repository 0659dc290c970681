package org.monkeyc.jvm.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic.Kind;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Compiles imported Java files, in memory, with the JDK's compiler. */
final class JavaCompilation {
    /** What fragments use without importing it. */
    private static final String USUAL_IMPORTS = "import java.io.*;import java.net.*;import java.nio.*;"
            + "import java.text.*;import java.util.*;import java.lang.reflect.*;";

    /** What they use of the code that the original would paste them into. */
    private static final String ORIGINAL_IMPORTS =
            "import java.nio.channels.FileChannel;import " + Installation.ORIGINAL_NAMES.replace('/', '.') + "*;";

    /** A class from each part of the installation that Java code may use, by what that code would mention. */
    private static final Map<String, List<String>> INSTALLED_PARTS = Map.of(
            "", List.of("org/monkeyc/runtime/Out", "org/monkeyc/lib/mojo/Storage"),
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
    static boolean run(List<SourceFile> files, ClassPath classPath, AndroidCuts cuts, Diagnostics diagnostics) {
        JavaCompilation compilation = new JavaCompilation();
        files.forEach(file -> compilation.sources.add(new JavaSource(file)));
        List<Diagnostic> errors;
        try {
            errors = compilation.compile(searchPath(files, classPath), classPath, cuts);
        } catch (IOException e) {
            Span place = new Span(files.get(0), 0, 0);
            errors = List.of(Diagnostic.error(place, LinkMessage.JAVA_SOURCE_FAULT, String.valueOf(e.getMessage())));
        }
        errors.forEach(diagnostics::report);
        if (errors.isEmpty()) {
            compilation.output.forEach((name, bytes) -> classPath.addClass(
                    name, name.contains("/") ? bytes.toByteArray() : AccessWidener.publish(bytes.toByteArray())));
        }
        return errors.isEmpty();
    }

    private static Set<File> searchPath(List<SourceFile> files, ClassPath classPath) throws IOException {
        Set<File> path = new LinkedHashSet<>();
        classPath.libraries().forEach(library -> path.add(library.file()));
        for (Map.Entry<String, List<String>> part : new TreeMap<>(INSTALLED_PARTS).entrySet()) {
            if (files.stream().anyMatch(file -> file.text().contains(part.getKey()))) {
                for (String name : part.getValue()) {
                    ClassPathEntry container = classPath.locateClass(name);
                    if (container != null) {
                        path.add(container.file());
                    }
                }
            }
        }
        return path;
    }

    /** Compiles again for as long as the errors are those of code that needs Android, which is cut out. */
    private List<Diagnostic> compile(Set<File> searchPath, ClassPath classPath, AndroidCuts cuts) throws IOException {
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocation(StandardLocation.CLASS_PATH, searchPath);
            files.setLocation(StandardLocation.SOURCE_PATH, List.of());
            JavaFileManager manager = new InMemory(files);
            AndroidTrimmer trimmer = new AndroidTrimmer(outlines(manager), cuts);
            trimmer.cutReplacedClasses(classPath);
            Attempt attempt = attemptWithBestPreamble(manager);
            while (trimmer.cut(attempt.faults())) {
                attempt = attemptWithBestPreamble(manager);
            }
            return attempt.errors();
        }
    }

    /** None if a file has a syntax error, which is no matter of Android. */
    private Map<JavaSource, JavaOutline> outlines(JavaFileManager files) throws IOException {
        String imports = sharedImports();
        sources.forEach(source -> source.borrow(imports));
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        JavacTask task = task(files, collector);
        Map<JavaSource, JavaOutline> outlines = new LinkedHashMap<>();
        for (CompilationUnitTree unit : task.parse()) {
            JavaSource source = sources.get(outlines.size());
            outlines.put(
                    source, new JavaOutline(source, unit, Trees.instance(task).getSourcePositions()));
        }
        return errorsOf(collector).isEmpty() ? outlines : Map.of();
    }

    private String sharedImports() {
        return sources.stream()
                .flatMap(source -> source.sharedImports().stream())
                .map(line -> line.text().replace('\n', ' '))
                .distinct()
                .collect(Collectors.joining());
    }

    private record Attempt(List<Diagnostic> errors, List<AndroidTrimmer.Fault> faults) {}

    /** Borrowed imports may clash with a fragment's own; so if the most generous preamble fails, less is tried. */
    private Attempt attemptWithBestPreamble(JavaFileManager files) throws IOException {
        Attempt best = null;
        String all = ORIGINAL_IMPORTS + USUAL_IMPORTS;
        String shared = sharedImports();
        for (String preamble :
                new LinkedHashSet<>(List.of(all + shared, USUAL_IMPORTS + shared, all, USUAL_IMPORTS, ""))) {
            sources.forEach(source -> source.borrow(preamble));
            List<javax.tools.Diagnostic<? extends JavaFileObject>> found = attempt(files);
            List<Diagnostic> errors = translate(found);
            if (best == null || errors.size() < best.errors().size()) {
                best = new Attempt(errors, faults(found));
            }
            if (errors.isEmpty() || found.stream().noneMatch(error -> isClash(error.getCode()))) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static boolean isClash(String code) {
        return code.contains("ambiguous") || code.contains("already.defined");
    }

    private List<javax.tools.Diagnostic<? extends JavaFileObject>> attempt(JavaFileManager files) throws IOException {
        output.clear();
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        boolean succeeded = task(files, collector).call();
        List<javax.tools.Diagnostic<? extends JavaFileObject>> errors = errorsOf(collector);
        if (!succeeded && errors.isEmpty()) {
            throw new IOException("the Java compiler gave up on the imported Java files");
        }
        return errors;
    }

    private JavacTask task(JavaFileManager files, DiagnosticCollector<JavaFileObject> collector) {
        List<String> options = new ArrayList<>(List.of("-g", "-proc:none", "-nowarn", "-XDstringConcat=inline"));
        if (Runtime.version().feature() > ClassPath.RELEASE) {
            options.addAll(List.of("--release", Integer.toString(ClassPath.RELEASE)));
        }
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, collector, options, null, sources);
        task.setLocale(Locale.ROOT);
        return task;
    }

    private static List<javax.tools.Diagnostic<? extends JavaFileObject>> errorsOf(
            DiagnosticCollector<JavaFileObject> collector) {
        return collector.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Kind.ERROR)
                .toList();
    }

    private static List<AndroidTrimmer.Fault> faults(List<javax.tools.Diagnostic<? extends JavaFileObject>> errors) {
        List<AndroidTrimmer.Fault> faults = new ArrayList<>();
        for (javax.tools.Diagnostic<? extends JavaFileObject> error : errors) {
            if (!(error.getSource() instanceof JavaSource source)) {
                continue;
            }
            boolean isUnknownName =
                    error.getCode().contains("cant.resolve") || error.getCode().contains("doesnt.exist");
            if (!source.isInPreamble(error.getPosition())) {
                Span span = source.span(error.getStartPosition(), error.getEndPosition());
                faults.add(new AndroidTrimmer.Fault(source, span, isUnknownName));
            } else if (isUnknownName) {
                // An import that follows a class is compiled nowhere else.
                source.ownImportAt(error.getPosition())
                        .ifPresent(name -> faults.add(new AndroidTrimmer.Fault(source, name, true)));
            }
        }
        return faults;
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
