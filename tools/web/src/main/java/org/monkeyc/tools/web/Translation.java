package org.monkeyc.tools.web;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.WebMessage;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.tools.web.page.Page;
import org.monkeyc.tools.web.page.Script;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.AnnotationReader;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassReader;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * A program as WebAssembly.
 *
 * @param scripts those that its classes ask for with {@link Script}
 */
record Translation(byte[] wasm, SortedSet<String> scripts) {
    private static final String OUTPUT = "program.wasm";

    /** Null after reporting an error. */
    static @Nullable Translation of(ClassFiles program, ClassPath classPath, boolean debug, Diagnostics diagnostics)
            throws IOException {
        ClassLoader loader = Translation.class.getClassLoader();
        ReferenceCache references = new ReferenceCache();
        ProgramFiles files = new ProgramFiles(program.classes(), classPath);
        StandIns classes = new StandIns(
                new ClasspathClassHolderSource(files, references, loader),
                Objects.requireNonNull(program.mainClass()),
                references);
        WasmGCTarget target = new WasmGCTarget();
        target.setStrict(true);
        target.setObfuscated(!debug && !Boolean.getBoolean("monkeyc.web.names"));
        TeaVM vm = new TeaVMBuilder(target)
                .setClassLoader(loader)
                .setReferenceCache(references)
                .setResourceProvider(files)
                .setClassSource(new PreOptimizingClassHolderSource(classes))
                .setStrict(true)
                .build();
        vm.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        vm.add((ClassHolderTransformer) (type, context) -> classes.redirectMethods(type, context.getHierarchy()));
        vm.installPlugins();
        vm.setEntryPoint(Page.class.getName());
        MemoryBuildTarget output = new MemoryBuildTarget();
        vm.build(output, OUTPUT);
        List<Problem> problems = vm.getProblemProvider().getSevereProblems();
        for (Problem problem : problems) {
            DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
            problem.render(text);
            diagnostics.report(Diagnostic.error(
                    null,
                    WebMessage.NOT_IN_A_PAGE,
                    text.getText() + " in "
                            + (problem.getLocation() == null
                                    ? ""
                                    : problem.getLocation().getMethod())));
        }
        return problems.isEmpty() ? new Translation(output.getContent(OUTPUT), scriptsOf(vm)) : null;
    }

    private static SortedSet<String> scriptsOf(TeaVM vm) {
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
}
