package org.monkeyc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.monkeyc.api.Compilation;

/** Holds the compiler's packages to the layers of docs/architecture.md. */
class LayeringTest {
    /** What each package may use. The runtime folds constants as a program would compute them, and reads resources. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry("cli", "runtime api"),
            Map.entry("api", "driver opt jvm pack diag source"),
            Map.entry("driver", "monkey shoo bookmonkey monkeyscript opt jvm pack ir diag source"),
            Map.entry("monkey", "ir diag source runtime"),
            Map.entry("shoo", "closure grammar ir diag source"),
            Map.entry("bookmonkey", "dynamic closure grammar ir diag source"),
            Map.entry("monkeyscript", "dynamic closure grammar ir diag source"),
            Map.entry("dynamic", "closure grammar ir diag source"),
            Map.entry("closure", "ir diag source"),
            Map.entry("grammar", "ir diag source"),
            Map.entry("opt", "ir diag source runtime"),
            Map.entry("pack", "lib.sound jvm.classpath jvm.classfile diag source"),
            Map.entry("jvm", "ir diag source"),
            Map.entry("ir", "diag source runtime"),
            Map.entry("diag", "source"),
            Map.entry("source", "source"));

    private static final JavaClasses COMPILER = new ClassFileImporter()
            .importUrl(Compilation.class.getProtectionDomain().getCodeSource().getLocation());

    @TestFactory
    Stream<DynamicTest> eachPackageImportsOnlyDownwards() {
        return ALLOWED.keySet().stream()
                .sorted()
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    List<String> usable = new ArrayList<>(List.of("java..", "javax..", "com.sun..", "org.jspecify.."));
                    usable.addAll(List.of("org.objectweb..", "picocli..", "", pattern(name)));
                    Stream.of(ALLOWED.getOrDefault(name, "").split(" ")).forEach(lower -> usable.add(pattern(lower)));
                    classes()
                            .that()
                            .resideInAPackage(pattern(name))
                            .should()
                            .onlyDependOnClassesThat()
                            .resideInAnyPackage(usable.toArray(String[]::new))
                            .check(COMPILER);
                }));
    }

    @Test
    void everyPackageHasALayer() {
        String[] known = ALLOWED.keySet().stream().map(LayeringTest::pattern).toArray(String[]::new);
        classes().should().resideInAnyPackage(known).check(COMPILER);
    }

    @Test
    void theLayersHaveNoCycle() {
        slices().matching("org.monkeyc.(*)..").should().beFreeOfCycles().check(COMPILER);
    }

    @Test
    void onlyTheBackEndAndThePackerKnowClassFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages(pattern("jvm"), pattern("pack"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb..")
                .check(COMPILER);
    }

    @Test
    void onlyTheCommandLineExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("cli"))
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(COMPILER);
    }

    /** JavaCC fills its tables in static fields that are not final, once, while a class is initialised. */
    @Test
    void thereIsNoStaticState() {
        fields().that()
                .areStatic()
                .and()
                .haveNameNotMatching("jj.*|EOL")
                .should()
                .beFinal()
                .check(COMPILER);
    }

    private static String pattern(String name) {
        return "org.monkeyc." + name + "..";
    }
}
