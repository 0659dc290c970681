package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.ModuleRoot;

/**
 * The program that runs the tests of one file: a generated main file that imports it and calls one of them. That file
 * lies beside the real main file and has its name, so the tests find the same modules and data as the real program.
 */
public final class TestProgram {
    /**
     * A function whose name begins with Test.
     *
     * @param obstacle why it cannot be called; null if it can
     */
    public record Test(String name, int line, @Nullable String obstacle) {}

    /** No import can name a file with this extension, so the real main file is never hidden. */
    public static final String EXTENSION = ".tests";

    private static final String MODULE = "monkeyc_tests";
    private static final Pattern DOTTED_PATH = Pattern.compile("[A-Za-z_]\\w*(/[A-Za-z_]\\w*)*");

    private static final String MAIN = """
            Extern Private
            Function Begin:Int()="org.monkeyc.runtime.UnderTest.begin"
            Function Pass:Void()="org.monkeyc.runtime.UnderTest.pass"
            Private
            Global chosen:Int=Begin()
            Public
            Function Main:Int()
            Select chosen
            %sEnd
            Pass()
            End
            """;

    private final Job program;
    private final Path testFile;

    /** The job is the real program's, whose main file need not exist. */
    public TestProgram(Job program, Path testFile) {
        this.program = program;
        this.testFile = testFile;
    }

    /** Reads the file and all that it imports, for {@link #testsIn}. */
    public Outcome read() {
        return compile(Goal.MODULES, "", null);
    }

    /** In the order of the source. */
    public static List<Test> testsIn(Outcome read) {
        List<Module.Import> imports =
                Objects.requireNonNull(read.product().modules()).main().imports();
        List<Test> tests = new ArrayList<>();
        for (DeclTree tree : imports.get(imports.size() - 1).module().tree().declarations()) {
            if (tree instanceof DeclTree.Routine function
                    && !tree.modifiers().isExtern()
                    && tree.name().text().startsWith("Test")) {
                tests.add(new Test(tree.name().text(), tree.name().span().line(), obstacle(function)));
            }
        }
        return tests;
    }

    /** Writes a jar that can run each of these tests, by its index. */
    public Outcome build(List<Test> tests, Path jar) {
        StringBuilder cases = new StringBuilder();
        for (int i = 0; i < tests.size(); i++) {
            if (tests.get(i).obstacle() == null) {
                cases.append("Case " + i + "\n" + MODULE + "." + tests.get(i).name() + "()\n");
            }
        }
        return compile(Goal.JAR, MAIN.replace("%s", cases), jar);
    }

    private static @Nullable String obstacle(DeclTree.Routine function) {
        if (function.modifiers().access() == DeclTree.Access.PRIVATE) {
            return "it is private";
        }
        return function.parameters().stream().anyMatch(it -> it.value() == null) ? "it takes arguments" : null;
    }

    private Outcome compile(Goal goal, String body, @Nullable Path jar) {
        Job.Sources real = program.sources();
        Path main =
                real.mainFile().resolveSibling(withoutExtension(real.mainFile().getFileName()) + EXTENSION);
        Map<Path, String> texts = new HashMap<>(real.inMemory());
        texts.put(main, importByPath() + "Import " + MODULE + "\n" + body);
        List<ModuleRoot> modulePath = new ArrayList<>(real.modulePath());
        modulePath.add(new ModuleRoot(testFile, MODULE));
        Job.Sources sources = new Job.Sources(
                main,
                isCerberus() ? Language.CERBERUS : Language.MONKEY,
                texts,
                real.otherInputs(),
                modulePath,
                real.classPath(),
                real.defines(),
                real.like(),
                real.debug(),
                real.pedantic(),
                real.lenient(),
                false);
        return Supervisor.compile(
                new Job(goal, sources, program.generation(), program.packing().forThisSystem(), jar, null, null));
    }

    private boolean isCerberus() {
        Job.Sources real = program.sources();
        Language language = real.language() != null ? real.language() : Language.ofFile(real.mainFile());
        return language == Language.CERBERUS || Language.ofFile(testFile) == Language.CERBERUS;
    }

    /** A module takes its path from its first importer's, and reflection must see the same paths as in the program. */
    private String importByPath() {
        Path folder = program.sources().mainFile().toAbsolutePath().normalize().resolveSibling("");
        Path file = testFile.toAbsolutePath().normalize();
        String path = file.startsWith(folder)
                ? withoutExtension(folder.relativize(file)).replace('\\', '/')
                : "";
        return DOTTED_PATH.matcher(path).matches() ? "Import " + path.replace('/', '.') + "\n" : "";
    }

    private static String withoutExtension(@Nullable Path path) {
        return String.valueOf(path).replaceFirst("\\.\\w+$", "");
    }
}
