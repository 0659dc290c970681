package org.monkeyc.testsuite.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.monkey.MonkeyFrontEnd;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.testsuite.modules.Member.Dialects;

/**
 * What one standard module offers, as the compiler's own parser sees it in both dialects.
 *
 * @param path the path that imports it
 * @param passesOn the modules that it imports publicly
 * @param members in source order, each class before its own
 * @param isAvailable false if it exists only to explain that it is not
 */
record StandardModule(
        String path,
        String comment,
        boolean isCerberusOnly,
        boolean isAvailable,
        List<String> passesOn,
        List<Member> members) {
    private static final Path SOURCES = Path.of("../modules/src/main/monkey");
    private static final List<StandardModule> ALL = readAll();

    static List<StandardModule> all() {
        return ALL;
    }

    String packageName() {
        return path.split("\\.", -1)[0];
    }

    static MonkeyOptions options(Path main) {
        boolean cerberus = main.toString().endsWith(".cxs");
        return new MonkeyOptions(main, cerberus, List.of(), List.of(), false, Map.of(), false, false, false, false);
    }

    /** The core package has another name in Cerberus X. */
    static String pathIn(boolean cerberus, String path) {
        return cerberus ? path.replaceFirst("^monkey\\b", "cerberus") : path;
    }

    private static List<StandardModule> readAll() {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            Map<String, StandardModule> modules = new TreeMap<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.toString().endsWith(".monkey") || file.toString().endsWith(".cxs")) {
                    StandardModule module = read(file);
                    modules.put(module.path(), module);
                }
            }
            return List.copyOf(modules.values());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static StandardModule read(Path file) throws IOException {
        String folder = file.getName(file.getNameCount() - 2).toString();
        String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
        String path = name.equals(folder) ? name : folder + "." + name;
        boolean cerberusOnly = file.toString().endsWith(".cxs");
        List<String> lines = Files.readAllLines(file);
        boolean available = lines.size() < 2 || !lines.get(1).startsWith("#Error");
        Map<Integer, Member> members = new TreeMap<>();
        Set<String> passesOn = new LinkedHashSet<>();
        for (boolean cerberus : new boolean[] {false, true}) {
            if (available && (cerberus || !cerberusOnly)) {
                Module module = load(path, cerberus);
                collect(module.tree().declarations(), null, cerberus, members);
                module.imports().stream()
                        .filter(Module.Import::isPublic)
                        .forEach(it -> passesOn.add(it.module().path().replaceFirst("^cerberus\\b", "monkey")));
            }
        }
        return new StandardModule(
                path,
                Member.commentAt(lines, 0),
                cerberusOnly,
                available,
                List.copyOf(passesOn),
                List.copyOf(members.values()));
    }

    private static Module load(String path, boolean cerberus) {
        Path main = Path.of(cerberus ? "importer.cxs" : "importer.monkey").toAbsolutePath();
        SourceFiles files = new SourceFiles(Map.of(main, "Import " + pathIn(cerberus, path) + "\n"));
        Diagnostics diagnostics = new Diagnostics();
        ProgramModules modules = MonkeyFrontEnd.load(options(main), files, diagnostics);
        if (diagnostics.hasErrors()) {
            throw new AssertionError(path + " cannot be imported: " + diagnostics.all());
        }
        return Objects.requireNonNull(modules).main().imports().get(0).module();
    }

    private static void collect(
            List<DeclTree> trees, DeclTree.@Nullable Class owner, boolean cerberus, Map<Integer, Member> members) {
        for (DeclTree tree : trees) {
            if (tree.modifiers().access() == DeclTree.Access.PRIVATE) {
                continue;
            }
            Member member = new Member(tree, owner, cerberus ? Dialects.CERBERUS : Dialects.MONKEY);
            members.merge(member.offset(), member, (first, second) -> new Member(tree, owner, Dialects.BOTH));
            if (tree instanceof DeclTree.Class type) {
                collect(type.members(), type, cerberus, members);
            }
        }
    }
}
