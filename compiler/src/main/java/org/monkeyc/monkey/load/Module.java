package org.monkeyc.monkey.load;

import java.util.List;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** A source file as part of one program. There is one object for each file, however it was reached. */
public interface Module {
    /** An import that was found. Its name, as a qualifier, is the last part of the path as written. */
    record Import(String name, Module module, Span span, boolean isPublic) {}

    /** An import that names no module, and that only drew a warning. */
    record MissingImport(String path, Span span, boolean isPublic) {}

    /** An import that gives a module's file name, and so loads nothing. {@code meant} is that module's path. */
    record FileNamedImport(String meant, Span span) {}

    /** The dotted import path; for the main file, its name without the extension. */
    String path();

    /** The path that messages give. For an internal part of a standard module, it is the one that users import. */
    String shownPath();

    /** Whether it ships with the compiler. */
    boolean isStandard();

    /** Whether it lies in the main file's folder or below, and so is the user's own to repair. */
    boolean isInProject();

    /** The written imports, in order. */
    List<Import> imports();

    List<MissingImport> missingImports();

    /** These have had no message yet, because that depends on whether a name is then unknown. */
    List<FileNamedImport> fileNamedImports();

    /** Whether an error has been reported that may have cost this module some names. */
    boolean hasFailedImport();

    SourceFile file();

    /** The text that its directives leave to the parser, as pairs of start and end offsets. */
    int[] activeRanges();

    /** The module's syntax. Only an implicit module is parsed by this call. */
    ModuleTree tree();
}
