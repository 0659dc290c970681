package org.monkeyc.jvm.javac;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.SourceReader;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;

/** The step that compiles a program's Java files. It loads nothing of javac unless there are some. */
public final class ImportedJava {
    private ImportedJava() {}

    /** Adds their classes to the class path, and tells what they lost on the way. Gives null after errors. */
    public static @Nullable AndroidCuts compile(ClassPath classPath, SourceFiles files, Diagnostics diagnostics) {
        if (classPath.isBroken()) {
            return null;
        }
        AndroidCuts cuts = new AndroidCuts();
        List<FileImport> imports = classPath.javaFiles();
        if (imports.isEmpty()) {
            return cuts;
        }
        // Without this module, even the classes that call the compiler could not be loaded.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            FileImport first = imports.get(0);
            diagnostics.report(Diagnostic.error(
                    first.span(), LinkMessage.NO_JAVA_COMPILER, first.path().getFileName()));
            return null;
        }
        List<SourceFile> texts = read(imports, files, diagnostics);
        return texts != null && JavaCompilation.run(texts, classPath, cuts, diagnostics) ? cuts : null;
    }

    /** Each file once, however often it is imported. Gives null if any cannot be read. */
    private static @Nullable List<SourceFile> read(
            List<FileImport> imports, SourceFiles files, Diagnostics diagnostics) {
        Map<Path, SourceFile> texts = new LinkedHashMap<>();
        boolean complete = true;
        for (FileImport imported : imports) {
            SourceFile text = SourceReader.read(files, imported.path(), imported.span(), diagnostics);
            if (text == null) {
                complete = false;
            } else {
                texts.putIfAbsent(files.identity(imported.path()), text);
            }
        }
        return complete ? List.copyOf(texts.values()) : null;
    }
}
