package org.monkeyc.monkey.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.ShownDiagnostics;
import org.monkeyc.monkey.MonkeyFrontEnd;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.ModuleRoot;
import org.monkeyc.source.SourceFiles;

/** The files are in memory: the main file in {@code game}, with {@code lib} on the module path. */
class LoaderTest {
    private final Map<Path, String> files = new HashMap<>();
    private final Diagnostics diagnostics = new Diagnostics();
    private boolean cerberus;
    private boolean lenient;

    private void file(String path, String text) {
        files.put(Path.of(path), text);
    }

    private ProgramModules load(String main) {
        file("game/main.monkey", main);
        MonkeyOptions options = new MonkeyOptions(
                Path.of("game/main.monkey"),
                cerberus,
                List.of(new ModuleRoot(Path.of("lib"), null)),
                List.of(),
                false,
                Map.of(),
                false,
                lenient,
                false,
                false);
        return Objects.requireNonNull(MonkeyFrontEnd.load(options, new SourceFiles(files), diagnostics));
    }

    private List<String> said() {
        return ShownDiagnostics.of(diagnostics).shown().stream()
                .map(said -> said.severity().label() + " " + said.message().name())
                .toList();
    }

    private static List<String> paths(List<Module> modules) {
        return modules.stream().map(Module::path).toList();
    }

    @Test
    void aModulesPathIsTheSameFromEverywhere() {
        file("lib/kit/kit.monkey", "Import parts.bolt");
        file("lib/kit/parts/bolt.monkey", "Import nut\nImport main");
        file("lib/kit/parts/nut.monkey", "");
        ProgramModules modules = load("Import kit\nPrivate\nImport kit.parts.nut");

        assertThat(said()).isEmpty();
        assertThat(paths(modules.imported())).containsExactly("main", "kit", "kit.parts.bolt", "kit.parts.nut");
        assertThat(modules.imported()).filteredOn(Module::isInProject).containsExactly(modules.main());
        assertThat(modules.main().imports()).extracting(Module.Import::isPublic).containsExactly(true, false);
    }

    @Test
    void theUsersModulesHideStandardOnesButNotTheCore() {
        file("lib/os.monkey", "");
        file("lib/monkey/list.monkey", "");
        assertThat(load("Import os\nImport monkey.list").main().imports())
                .extracting(found -> found.module().isStandard())
                .containsExactly(false, true);
    }

    @Test
    void aFileNamedLikeAStandardModuleCanImportIt() {
        file("game/os.monkey", "Import os");
        Module own = load("Import os").main().imports().get(0).module();
        assertThat(own.imports().get(0).module().isStandard()).isTrue();
    }

    @Test
    void letterCaseIsForgivenWithAWarning() {
        file("game/Ships/Scout.monkey", "");
        file("game/Art/Ship.png", "");
        ProgramModules modules = load("Import ships.scout\nImport OS\nImport \"art\\ship.png\"");

        assertThat(said()).containsExactly("warning LETTER_CASE", "warning LETTER_CASE", "warning LETTER_CASE");
        assertThat(modules.main().imports()).hasSize(2);
        assertThat(modules.files()).extracting(FileImport::path).containsExactly(Path.of("game/Art/Ship.png"));
    }

    @Test
    void twoFilesForOneModuleAreAnError() {
        file("game/kit.monkey", "");
        file("game/kit/kit.monkey", "");
        load("Import kit");
        assertThat(said()).containsExactly("error TWO_MODULE_FILES");
    }

    @Test
    void aMissingModuleSuggestsAnother() {
        file("game/player.monkey", "");
        assertThat(load("Import playr\nImport json\nImport brl.jsno").main().missingImports())
                .hasSize(3);
        assertThat(diagnostics.all())
                .extracting(Diagnostic::hint)
                .containsExactly("did you mean 'player'?", "did you mean 'brl.json'?", "did you mean 'brl.json'?");
    }

    @Test
    void lenientWaivesWhatIsMissing() {
        lenient = true;
        ProgramModules modules = load("Import absent\nImport \"native/a.${TARGET}.${LANG}\"\nImport \"native/a.cpp\"");

        assertThat(said()).containsExactly("warning MODULE_NOT_FOUND", "warning IMPORTED_FILE_NOT_FOUND");
        assertThat(modules.main().hasFailedImport()).isFalse();
        assertThat(modules.files()).singleElement().satisfies(file -> {
            assertThat(file.path()).isEqualTo(Path.of("game/native/a.jvm.java"));
            assertThat(file.exists()).isFalse();
        });
    }

    @Test
    void aStandardModulesRefusalPointsAtTheImport() {
        load("\nImport brl.admob");
        assertThat(diagnostics.all()).singleElement().satisfies(error -> assertThat(
                        Objects.requireNonNull(error.span()).text())
                .isEqualTo("brl.admob"));
    }

    @Test
    void eachDialectHasItsOwnCorePackage() {
        cerberus = true;
        ProgramModules modules = load("Import cerberus.list\nImport monkey.list");
        assertThat(paths(modules.implicitDeclaring("InterpolateLin"))).containsExactly("cerberus.interpolate");
        assertThat(diagnostics.all()).extracting(Diagnostic::hint).containsExactly("did you mean 'cerberus.list'?");

        cerberus = false;
        ProgramModules monkey = load("Import cerberus.list\nImport monkey.interpolate");
        assertThat(monkey.main().imports()).isEmpty();
        assertThat(monkey.implicitDeclaring("InterpolateLin")).isEmpty();
    }

    @Test
    void includeGivesEachFileItsPlace() {
        cerberus = true;
        for (String name : List.of("a.txt", "b.png", "deep/c.TXT")) {
            file("game/maps/" + name, "");
        }
        ProgramModules modules = load("""
                Include "maps/ -sub -ext=txt -out=data/levels"
                Include "native/lib.h -out=src"
                Include "maps/b.png"
                Include "maps -ext=png -out=./art//"
                Include "maps -ext=none -out=../up"
                """);
        assertThat(modules.files())
                .extracting(FileImport::includedAs)
                .containsExactly("data/levels/a.txt", "data/levels/deep/c.TXT", "b.png", "art/b.png");
        assertThat(said()).containsExactly("error INCLUDE_OUTSIDE");
    }

    @Test
    void theQuickIndexOfImplicitModulesAgreesWithTheParser() {
        cerberus = true;
        ProgramModules modules = load("");
        for (Module module : modules.implicit()) {
            LoadedModule loaded = (LoadedModule) module;
            Set<String> parsed = module.tree().declarations().stream()
                    .map(DeclTree::name)
                    .map(name -> name.text())
                    .collect(Collectors.toSet());
            assertThat(StandardNameScanner.of(loaded.source.text(), loaded.activeRanges, false))
                    .isEqualTo(parsed);
        }
        assertThat(modules.standardDeclaring("JsonObject")).containsExactly("brl.json");
        assertThat(said()).isEmpty();
    }

    @Test
    void manyModulesAreAllParsed() {
        StringBuilder main = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            file("game/m" + i + ".monkey", "Global padding\n".repeat(4_000) + "Global =");
            main.append("Import m").append(i).append('\n');
        }
        load(main.toString());
        assertThat(said()).hasSize(8).containsOnly("error EXPECTED");
    }
}
