package org.monkeyc;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.monkeyc.api.Compilation;
import org.monkeyc.lib.interop.Boxes;
import org.monkeyc.runtime.Out;

/** Holds the compiler's packages to the layers of docs/architecture.md. */
class LayeringTest {
    /** What each package may use. The runtime folds constants as a program would compute them, and reads resources. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry("cli", "runtime lib.reload lib.mojo api doc project ship tools source"),
            Map.entry("doc", "api monkey source"),
            Map.entry("ship", "ship"),
            Map.entry("project", "api tools diag source"),
            Map.entry("tools", "tools"),
            Map.entry("api", "runtime ship driver monkey opt jvm pack diag source"),
            Map.entry(
                    "driver",
                    "monkey siblings.shoo siblings.bookmonkey siblings.monkeyscript opt jvm pack ir diag source"
                            + " parallel lib.reload ship tools"),
            Map.entry("monkey", "ir diag source parallel runtime"),
            Map.entry("siblings.shoo", "siblings.closure siblings.grammar ir diag source"),
            Map.entry("siblings.bookmonkey", "siblings.dynamic siblings.closure siblings.grammar ir diag source"),
            Map.entry("siblings.monkeyscript", "siblings.dynamic siblings.closure siblings.grammar ir diag source"),
            Map.entry("siblings.dynamic", "siblings.closure siblings.grammar ir diag source"),
            Map.entry("siblings.closure", "ir diag source"),
            Map.entry("siblings.grammar", "ir diag source"),
            Map.entry("opt", "ir diag source parallel runtime"),
            Map.entry("pack", "lib.sound lib.reload jvm.classpath jvm.classfile diag source"),
            Map.entry("jvm", "lib.reload ir diag source parallel"),
            Map.entry("ir", "diag source runtime"),
            Map.entry("diag", "source"),
            Map.entry("source", "source"),
            Map.entry("parallel", "parallel"));

    /** Each room of the checker uses only those before it. */
    private static final List<String> CHECKER_ROOMS =
            List.of("symbols", "worklist", "resolve", "code", "rules", "expression", "body", "assemble", "reflection");

    /** So does each part of the back end. */
    private static final List<String> BACK_END_PARTS =
            List.of("classfile", "classpath", "javac", "link", "export", "fit", "names", "code");

    /** Expressions hold calls, and calls hold expressions, so these classes must use one another. */
    private static final List<String> RECURSIVE_CORE =
            List.of("Expressions", "Names", "Calls", "Sequences", "InitialValues");

    /** The compiler, the runtime and the standard modules. */
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrls(Stream.of(Compilation.class, Out.class, Boxes.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toList());

    private static final JavaClasses COMPILER =
            PRODUCT.that(resideOutsideOfPackages(pattern("runtime"), pattern("lib")));

    @TestFactory
    Stream<DynamicTest> eachPackageImportsOnlyDownwards() {
        return ALLOWED.keySet().stream()
                .sorted()
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    List<String> usable = new ArrayList<>(List.of("java..", "javax..", "com.sun..", "org.jspecify.."));
                    usable.addAll(List.of("org.objectweb..", "picocli..", "org.tomlj..", "", pattern(name)));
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
        classes()
                .that()
                .doNotHaveSimpleName("package-info")
                .should()
                .resideInAnyPackage(known)
                .check(COMPILER);
    }

    /** At each depth, a package counts together with all that lie inside it. */
    @Test
    void noPackagesFormACycle() {
        int deepest = PRODUCT.stream()
                .mapToInt(type -> type.getPackageName().split("\\.").length)
                .max()
                .orElseThrow();
        for (int depth = 1; depth <= deepest; depth++) {
            int kept = depth;
            assertThat(Cycles.among(PRODUCT, type -> packageToDepth(type, kept)))
                    .isEmpty();
        }
    }

    @Test
    void onlyThePlatformLayerAndOpenGlEs11UseLwjgl() {
        noClasses()
                .that()
                .resideOutsideOfPackages(pattern("lib.platform"), pattern("lib.opengl.es11"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(PRODUCT);
    }

    @Test
    void theCheckersRoomsAreInOrder() {
        assertInOrder("monkey.check", CHECKER_ROOMS);
    }

    @Test
    void theBackEndsPartsAreInOrder() {
        assertInOrder("jvm", BACK_END_PARTS);
    }

    @Test
    void noCycleInTheCheckerIsLargerThanItsRecursiveCore() {
        Set<String> core = RECURSIVE_CORE.stream()
                .map(name -> "org.monkeyc.monkey.check.expression." + name)
                .collect(Collectors.toSet());
        assertThat(classCyclesIn("monkey.check")).contains(core).allSatisfy(cycle -> assertThat(cycle)
                .hasSizeLessThanOrEqualTo(core.size()));
    }

    @Test
    void noClassesThatLinkFormACycle() {
        assertThat(classCyclesIn("jvm.classfile", "jvm.classpath", "jvm.javac", "jvm.link", "jvm.export"))
                .isEmpty();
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

    /** Every sub-package must be listed. None may use a later one, nor a class of the parent, which directs them. */
    private static void assertInOrder(String parent, List<String> parts) {
        String whole = "org.monkeyc." + parent;
        List<String> patterns =
                parts.stream().map(part -> pattern(parent + "." + part)).toList();
        classes()
                .that()
                .resideInAPackage(pattern(parent))
                .and()
                .resideOutsideOfPackage(whole)
                .should()
                .resideInAnyPackage(patterns.toArray(String[]::new))
                .check(COMPILER);
        for (int i = 0; i < patterns.size(); i++) {
            List<String> above = new ArrayList<>(patterns.subList(i + 1, patterns.size()));
            above.add(whole);
            noClasses()
                    .that()
                    .resideInAPackage(patterns.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above.toArray(String[]::new))
                    .check(COMPILER);
        }
    }

    /** A nested class counts as part of the top-level class that holds it. */
    private static Set<Set<String>> classCyclesIn(String... packages) {
        String[] patterns = Stream.of(packages).map(LayeringTest::pattern).toArray(String[]::new);
        return Cycles.among(COMPILER.that(resideInAnyPackage(patterns)), type -> type.getName()
                .split("\\$")[0]);
    }

    private static String packageToDepth(JavaClass type, int depth) {
        return Stream.of(type.getPackageName().split("\\.")).limit(depth).collect(Collectors.joining("."));
    }

    private static String pattern(String name) {
        return "org.monkeyc." + name + "..";
    }
}
