package org.monkeyc.tools.web;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.driver.SiteMaker;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.Installation;
import org.monkeyc.runtime.Thrown;
import org.monkeyc.tools.web.page.Page;
import org.monkeyc.tools.web.page.Script;
import org.monkeyc.tools.web.page.Trace;
import org.teavm.diagnostics.Problem;
import org.teavm.interop.Export;
import org.teavm.model.AccessLevel;
import org.teavm.model.AnnotationReader;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassReader;
import org.teavm.model.MethodHolder;
import org.teavm.model.ReferenceCache;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMPhase;
import org.teavm.vm.TeaVMProgressFeedback;
import org.teavm.vm.TeaVMProgressListener;

/** One run of TeaVM over a program. */
final class Translation {
    private static final String OUTPUT = "program.wasm";

    private final boolean debug;
    private final StandIns classes;
    private final GeneratedClasses generated;
    private final Tracing tracing;
    private final PageTarget target;
    private final TeaVM vm;

    /**
     * A program as WebAssembly.
     *
     * @param scripts those that its classes ask for with {@link Script}
     * @param data the files that it needs beyond those of its jar
     */
    record Product(byte[] wasm, boolean needsTeaVmScript, SortedSet<String> scripts, Map<String, byte[]> data) {}

    Translation(SiteMaker.Parts parts) throws IOException {
        parts.progress().accept("finding the code that the page needs");
        debug = parts.debug();
        ClassFiles program = parts.program();
        ClassPath classPath = parts.classPath();
        ClassLoader loader = Translation.class.getClassLoader();
        ReferenceCache references = new ReferenceCache();
        ProgramFiles files = new ProgramFiles(program.classes(), classPath);
        classes = new StandIns(
                new ParsedClasses(files, references), Objects.requireNonNull(program.mainClass()), references);
        generated = new GeneratedClasses(program, classes);
        tracing = new Tracing(generated);
        boolean hasOwnJava =
                !classPath.javaFiles().isEmpty() || !classPath.libraries().isEmpty();
        target = new PageTarget(generated, debug, hasOwnJava);
        vm = new TeaVMBuilder(target)
                .setClassLoader(loader)
                .setReferenceCache(references)
                .setResourceProvider(files)
                .setClassSource(classes)
                .setStrict(true)
                .build();
        vm.setProgressListener(new Progress(parts.progress()));
    }

    /** Null after reporting an error. */
    @Nullable
    Product run(Diagnostics diagnostics) {
        target.control(vm);
        vm.add((ClassHolderTransformer) (type, context) -> adapt(type, context.getHierarchy()));
        vm.installPlugins();
        vm.setEntryPoint(Page.class.getName());
        MemoryBuildTarget output = new MemoryBuildTarget();
        vm.build(output, OUTPUT);
        List<Problem> problems = vm.getProblemProvider().getSevereProblems();
        if (!problems.isEmpty()) {
            new Refusals(generated, vm.getDependencyInfo().getCallGraph()).report(problems, diagnostics);
            return null;
        }
        return new Product(
                output.getContent(OUTPUT),
                target.needsTeaVmScript(),
                scripts(),
                debug ? Map.of(Trace.SITES, tracing.sites()) : Map.of());
    }

    private void adapt(ClassHolder type, ClassHierarchy hierarchy) {
        StandIns.connectReaches(type, hierarchy);
        Refusals.withhold(type);
        // TeaVM's own low-level code relies on its own rules.
        if (!type.getName().startsWith("org.teavm.")) {
            type.getMethods().forEach(JvmRules::apply);
        } else if (type.getName().equals("org.teavm.runtime.heap.Heap")) {
            // Its exports, which are for C code, would give every module a heap in the linear memory.
            type.getMethods().stream()
                    .map(MethodHolder::getAnnotations)
                    .filter(marks -> marks.get(Export.class.getName()) != null)
                    .forEach(marks -> marks.remove(Export.class.getName()));
        }
        if (debug
                && (generated.has(type.getName())
                        || type.getName().replace('.', '/').startsWith(Installation.ADAPTERS))) {
            type.getMethods().forEach(tracing::apply);
        }
        if (generated.has(type.getName()) && hierarchy.isSuperType(Thrown.class.getName(), type.getParent(), false)) {
            MethodHolder name = new MethodHolder("source$name", ValueType.parse(String.class));
            name.setLevel(AccessLevel.PUBLIC);
            type.addMethod(name);
            ProgramEmitter.create(name, hierarchy)
                    .constant(generated.ofClass(type.getName()))
                    .returnValue();
        }
    }

    private SortedSet<String> scripts() {
        SortedSet<String> scripts = new TreeSet<>();
        for (String name : vm.getClasses()) {
            ClassReader type = vm.getDependencyClassSource().get(name);
            AnnotationReader wish = type == null ? null : type.getAnnotations().get(Script.class.getName());
            if (wish != null) {
                wish.getValue("value").getList().forEach(script -> scripts.add(script.getString()));
            }
        }
        return scripts;
    }

    private record Progress(Consumer<String> listener) implements TeaVMProgressListener {
        @Override
        public TeaVMProgressFeedback phaseStarted(TeaVMPhase phase, int count) {
            if (phase == TeaVMPhase.COMPILING) {
                listener.accept("translating to WebAssembly");
            }
            return TeaVMProgressFeedback.CONTINUE;
        }

        @Override
        public TeaVMProgressFeedback progressReached(int progress) {
            return TeaVMProgressFeedback.CONTINUE;
        }
    }
}
