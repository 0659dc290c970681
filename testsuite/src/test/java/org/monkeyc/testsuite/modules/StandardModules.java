package org.monkeyc.testsuite.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.doc.Comment;
import org.monkeyc.doc.Comments;
import org.monkeyc.doc.Dialects;
import org.monkeyc.doc.Member;
import org.monkeyc.doc.ModuleDoc;
import org.monkeyc.monkey.MonkeyFrontEnd;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** The standard modules, read in both dialects. */
final class StandardModules {
    private static final Path SOURCES = Path.of("../modules/src/main/monkey");
    private static final List<ModuleDoc> ALL = new ArrayList<>();

    /** Those that exist only to explain that they are not available. */
    private static final List<ModuleDoc> ABSENT = new ArrayList<>();

    static {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.toList()) {
                if (file.toString().endsWith(".monkey") || file.toString().endsWith(".cxs")) {
                    ALL.add(read(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ALL.sort(Comparator.comparing(ModuleDoc::path));
    }

    private StandardModules() {}

    static List<ModuleDoc> all() {
        return ALL;
    }

    /** Leaves out the private parts of other modules. */
    static List<ModuleDoc> worthAnEntry() {
        return ALL.stream()
                .filter(it -> !it.members().isEmpty() || !it.passesOn().isEmpty() || ABSENT.contains(it))
                .toList();
    }

    static MonkeyOptions options(Path main) {
        boolean cerberus = main.toString().endsWith(".cxs");
        return new MonkeyOptions(main, cerberus, List.of(), List.of(), false, Map.of(), false, false, false, false);
    }

    /** The core package has another name in Cerberus X. */
    static String pathIn(boolean cerberus, String path) {
        return cerberus ? path.replaceFirst("^monkey\\b", "cerberus") : path;
    }

    /** Names a declaration in the same way in every compilation. */
    static String placeOf(Span name) {
        return name.file().path() + ":" + name.line() + ":" + name.column();
    }

    static String placeOf(Member member) {
        return placeOf(member.tree().name().span());
    }

    private static ModuleDoc read(Path file) throws IOException {
        String folder = file.getName(file.getNameCount() - 2).toString();
        String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
        String path = name.equals(folder) ? name : folder + "." + name;
        Dialects dialects = file.toString().endsWith(".cxs") ? Dialects.CERBERUS : Dialects.BOTH;
        String text = Files.readString(file);
        if (text.lines().skip(1).limit(1).anyMatch(line -> line.startsWith("#Error"))) {
            Comment comment = new Comments(new SourceFile(path, text)).opening();
            ModuleDoc absent = new ModuleDoc(path, comment, dialects, List.of(), List.of());
            ABSENT.add(absent);
            return absent;
        }
        ModuleDoc cerberus = load(path, true, dialects);
        return dialects == Dialects.CERBERUS ? cerberus : ModuleDoc.merge(load(path, false, dialects), cerberus);
    }

    private static ModuleDoc load(String path, boolean cerberus, Dialects dialects) {
        Path main = Path.of(cerberus ? "importer.cxs" : "importer.monkey").toAbsolutePath();
        SourceFiles files = new SourceFiles(Map.of(main, "Import " + pathIn(cerberus, path) + "\n"));
        Diagnostics diagnostics = new Diagnostics();
        ProgramModules modules = MonkeyFrontEnd.load(options(main), files, diagnostics);
        if (diagnostics.hasErrors()) {
            throw new AssertionError(path + " cannot be imported: " + diagnostics.all());
        }
        ModuleDoc read = ModuleDoc.of(
                Objects.requireNonNull(modules).main().imports().get(0).module());
        List<String> passesOn = read.passesOn().stream()
                .map(imported -> imported.replaceFirst("^cerberus\\b", "monkey"))
                .toList();
        return new ModuleDoc(path, read.comment(), dialects, passesOn, read.members());
    }
}
