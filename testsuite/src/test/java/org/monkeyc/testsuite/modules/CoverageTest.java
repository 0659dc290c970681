package org.monkeyc.testsuite.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.doc.Dialects;
import org.monkeyc.doc.Member;
import org.monkeyc.doc.ModuleDoc;
import org.monkeyc.monkey.MonkeyFrontEnd;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.testsuite.harness.Case;

/**
 * The compiler checks only what a program reaches, so a fault could hide in a member that no case uses. These tests
 * leave no such member. Constants, of which there are hundreds, only have to compile.
 */
class CoverageTest {
    @TestFactory
    Stream<DynamicTest> someCaseReachesEveryPublicMember() throws IOException {
        Set<String> reached = reachedByCases();
        return StandardModules.all().stream()
                .map(module -> DynamicTest.dynamicTest(module.path(), () -> assertThat(unreached(module, reached))
                        .as("members of %s that no case reaches", module.path())
                        .isEmpty()));
    }

    @Test
    void aProgramThatUsesNothingLeavesMembersUnreached() {
        Set<String> reached = reachedBy("idle.monkey", "Function Main()\nPrint 1\nEnd\n");
        ModuleDoc lang = StandardModules.all().stream()
                .filter(module -> module.path().equals("monkey.lang"))
                .findFirst()
                .orElseThrow();
        assertThat(unreached(lang, reached))
                .anyMatch(name -> name.startsWith("DebugLog"))
                .noneMatch(name -> name.startsWith("Print"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyConstantCompiles(boolean cerberus) {
        Dialects absent = cerberus ? Dialects.MONKEY : Dialects.CERBERUS;
        for (ModuleDoc module : StandardModules.all()) {
            List<Member> constants = module.members().stream()
                    .filter(member -> isConstant(member) && member.dialects() != absent)
                    .filter(member -> member.tree().modifiers().access() == DeclTree.Access.PUBLIC)
                    .toList();
            if (module.dialects() != absent && !constants.isEmpty()) {
                StringBuilder program = new StringBuilder("Import " + StandardModules.pathIn(cerberus, module.path()));
                program.append("\nFunction Main()\n");
                constants.forEach(constant -> program.append("If " + constant.name() + " Return 1\n"));
                assertThat(reachedBy(cerberus ? "constants.cxs" : "constants.monkey", program + "End\n"))
                        .containsAll(
                                constants.stream().map(StandardModules::placeOf).toList());
            }
        }
    }

    private static boolean isConstant(Member member) {
        return member.tree() instanceof DeclTree.Variable variable && variable.storage() == DeclTree.Storage.CONST;
    }

    private static List<String> unreached(ModuleDoc module, Set<String> reached) {
        return module.members().stream()
                .filter(member -> !isConstant(member) && !(member.tree() instanceof DeclTree.Alias))
                .filter(member -> !reached.contains(StandardModules.placeOf(member)))
                .map(member ->
                        member.name() + " (line " + member.tree().name().span().line() + ")")
                .toList();
    }

    /** Cases with flags of their own are left out, and so are those that must not compile. */
    private static Set<String> reachedByCases() throws IOException {
        Set<String> reached = new HashSet<>();
        for (Case subject : Case.under(Path.of("cases"))) {
            String name = subject.main().toString();
            if ((name.endsWith(".monkey") || name.endsWith(".cxs"))
                    && subject.flags().isEmpty()) {
                MonkeyFrontEnd.Result result = compile(subject.main(), new SourceFiles(), new Diagnostics());
                if (result.program() != null) {
                    result.reached().forEach(span -> reached.add(StandardModules.placeOf(span)));
                }
            }
        }
        return reached;
    }

    private static Set<String> reachedBy(String name, String program) {
        Path main = Path.of(name).toAbsolutePath();
        Diagnostics diagnostics = new Diagnostics();
        MonkeyFrontEnd.Result result = compile(main, new SourceFiles(Map.of(main, program)), diagnostics);
        assertThat(diagnostics.all()).isEmpty();
        return new HashSet<>(
                result.reached().stream().map(StandardModules::placeOf).toList());
    }

    private static MonkeyFrontEnd.Result compile(Path main, SourceFiles files, Diagnostics diagnostics) {
        return MonkeyFrontEnd.compile(StandardModules.options(main), files, diagnostics);
    }
}
