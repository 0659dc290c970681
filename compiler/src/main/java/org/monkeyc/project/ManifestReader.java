package org.monkeyc.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.SourceReader;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.ProjectMessage;
import org.monkeyc.project.Setting.Kind;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;

/** Checks a {@code monkey.toml} against the table of keys, and reports all of its mistakes at once. */
final class ManifestReader {
    private static final String MODULE_EXAMPLES =
            "kit = { path = \"../kit\" } or kit = { git = \"URL\", rev = \"COMMIT\" }";

    private final Diagnostics errors = new Diagnostics();

    private ManifestReader() {}

    static Manifest read(Path file, SourceFiles files, Cache cache) {
        ManifestReader reader = new ManifestReader();
        SourceFile source = SourceReader.read(files, file, null, reader.errors);
        Manifest manifest = source == null ? null : reader.manifest(file, Setting.read(source, cache));
        if (manifest == null || reader.errors.hasErrors()) {
            throw new ProjectException(reader.errors);
        }
        return manifest;
    }

    private Manifest manifest(Path file, Setting whole) {
        Manifest.Values top = values(whole.parts(), Key.Table.TOP);
        for (Setting define : top.parts(Key.DEFINES)) {
            checkName(define, "the name of a config variable");
            if (!List.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN).contains(define.kind())) {
                wrongKind(define, "a string, a number, true or false", "LEVELS = 3");
            } else if (named(define.key(), Key.Table.TOP) != null) {
                errors.report(misplaced(define));
            }
        }
        List<Manifest.Module> modules = new ArrayList<>();
        for (Setting module : top.parts(Key.MODULES)) {
            checkName(module, "a name that Import can use");
            if (module.kind() == Kind.TABLE) {
                modules.add(module(module));
            } else {
                wrongKind(module, Kind.TABLE.phrase, MODULE_EXAMPLES);
            }
        }
        return new Manifest(
                file, top, modules, values(top.parts(Key.JAVA), Key.Table.JAVA).parts(Key.DEPENDENCIES));
    }

    private Manifest.Module module(Setting table) {
        Manifest.Values values = values(table.parts(), Key.Table.MODULE);
        boolean isGit = values.get(Key.GIT) != null;
        boolean hasOneSource = isGit == (values.get(Key.REV) != null) && isGit != (values.get(Key.PATH) != null);
        // A key that was refused has had its error.
        if (!hasOneSource && values.byKey().size() == table.parts().size()) {
            errors.report(Diagnostic.error(table.span(), ProjectMessage.MODULE_NEEDS_SOURCE, table.key())
                    .withHint(ProjectMessage.WRITE_KEY_AS, MODULE_EXAMPLES));
        }
        return new Manifest.Module(table.key(), table.span(), values);
    }

    private Manifest.Values values(List<Setting> settings, Key.Table table) {
        Map<Key, Setting> values = new HashMap<>();
        for (Setting setting : settings) {
            Key key = named(setting.key(), table);
            if (key == null) {
                errors.report(unknown(setting, table));
            } else if (setting.kind() != key.kind) {
                wrongKind(setting, key.kind.phrase, key.example);
            } else {
                values.put(key, setting);
                checkStrings(key, setting);
            }
        }
        return new Manifest.Values(values);
    }

    private void checkStrings(Key key, Setting setting) {
        if (key.kind != Kind.STRING && key.kind != Kind.LIST) {
            return;
        }
        for (Setting item : key.kind == Kind.LIST ? setting.parts() : List.of(setting)) {
            String wanted = ValueForms.unmet(key, item.text());
            if (item.kind() != Kind.STRING) {
                wrongKind(item, "strings", key.example);
            } else if (wanted != null) {
                Diagnostic error = Diagnostic.error(item.span(), ProjectMessage.BAD_VALUE, item.text(), wanted);
                errors.report(
                        key == Key.REV
                                ? error.withHint(ProjectMessage.PIN_A_COMMIT)
                                : error.withHint(ProjectMessage.WRITE_KEY_AS, key.example));
            }
        }
    }

    private void checkName(Setting setting, String wanted) {
        if (!ValueForms.isIdentifier(setting.key())) {
            errors.report(Diagnostic.error(setting.span(), ProjectMessage.BAD_VALUE, setting.key(), wanted));
        }
    }

    private void wrongKind(Setting setting, String wanted, String example) {
        Diagnostic error = Diagnostic.error(
                setting.span(), ProjectMessage.WRONG_KIND_OF_VALUE, setting.key(), wanted, setting.kind().phrase);
        errors.report(error.withHint(ProjectMessage.WRITE_KEY_AS, example));
    }

    private static Diagnostic unknown(Setting setting, Key.Table table) {
        if (named(setting.key(), Key.Table.TOP) != null) {
            return misplaced(setting);
        }
        List<String> words = new ArrayList<>();
        for (Key key : Key.values()) {
            if (key.table == table) {
                words.add(key.word);
            }
        }
        Diagnostic error = Diagnostic.error(setting.span(), ProjectMessage.UNKNOWN_KEY, setting.key());
        String similar = Spelling.closest(setting.key(), words);
        return similar != null
                ? error.withHint(ProjectMessage.DID_YOU_MEAN_KEY, similar)
                : error.withHint(ProjectMessage.KNOWN_KEYS, String.join(", ", words));
    }

    /** A line that is added at the end of the file joins the last table. */
    private static Diagnostic misplaced(Setting setting) {
        return Diagnostic.error(setting.span(), ProjectMessage.UNKNOWN_KEY, setting.key())
                .withHint(ProjectMessage.KEY_BELONGS_ON_TOP, setting.key());
    }

    private static @Nullable Key named(String word, Key.Table table) {
        for (Key key : Key.values()) {
            if (key.table == table && key.word.equals(word)) {
                return key;
            }
        }
        return null;
    }
}
