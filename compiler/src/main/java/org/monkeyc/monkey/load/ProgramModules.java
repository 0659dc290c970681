package org.monkeyc.monkey.load;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.FileImport;

/** The modules of one program. */
public interface ProgramModules {
    Module main();

    /** Every module that an Import reached, main first, in a repeatable order. */
    List<Module> imported();

    /** The modules that every module imports without saying so. Listing them parses none. */
    List<Module> implicit();

    /** The implicit modules that declare a name at module level, found without parsing any. */
    List<Module> implicitDeclaring(String name);

    /** The paths of the standard modules, of this dialect, that declare a public name. Slow: for errors only. */
    List<String> standardDeclaring(String name);

    /** The module that {@code Import path} in the main file would give, if something has imported it. */
    @Nullable
    Module find(String path);

    /** The names that may follow {@code Import} and a prefix such as {@code brl.} in a module, in order. */
    List<String> importable(Module importer, String prefix);

    /** The files that {@code Import "…"} named. */
    List<FileImport> files();

    /** The final config variables; each value is a Boolean, Integer, Double or String. */
    Map<String, Object> config();
}
