package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.text.Printer;
import org.monkeyc.ir.verify.Verifier;
import org.monkeyc.jvm.Backend;
import org.monkeyc.jvm.ClassFiles;
import org.monkeyc.jvm.Disassembler;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.export.LibraryExporter;
import org.monkeyc.jvm.javac.AndroidCuts;
import org.monkeyc.jvm.javac.ImportedJava;
import org.monkeyc.jvm.link.LinkedProgram;
import org.monkeyc.jvm.link.Linker;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.opt.Optimiser;
import org.monkeyc.opt.RangeGuards;
import org.monkeyc.pack.Bundle;
import org.monkeyc.pack.game.GameFiles;
import org.monkeyc.pack.game.GamePack;
import org.monkeyc.pack.game.ResourceIndex;
import org.monkeyc.source.SourceFiles;

/** The compiler, step by step. A step that gives null has reported why. */
final class Driver {
    private final Job job;
    private final TargetChains chains;
    private final SourceFiles files;
    private final Diagnostics diagnostics;
    private final StepTimer steps;

    Driver(Job job, TargetChains chains, SourceFiles files, Diagnostics diagnostics, StepTimer steps) {
        this.job = job;
        this.chains = chains;
        this.files = files;
        this.diagnostics = diagnostics;
        this.steps = steps;
    }

    Attempt compile() throws BadRequestException {
        FrontEnds frontEnds = new FrontEnds(job, chains, files, diagnostics, steps);
        if (job.goal() == Goal.MODULES) {
            return new Attempt(chains, diagnostics, null, frontEnds.readModules());
        }
        FrontEnds.Translation source = frontEnds.translate();
        if (source == null) {
            return new Attempt(chains, diagnostics, null, null);
        }
        Program program = optimise(forgive(source.program()));
        // Only the linker can tell whether a chain may keep another target's branch.
        if (job.goal() == Goal.IR_LISTING && chains.changed().isEmpty()) {
            return new Attempt(chains, diagnostics, source, list(program));
        }
        try (ClassPath classPath = openClassPath(source)) {
            AndroidCuts cuts = ImportedJava.compile(classPath, files, diagnostics);
            LinkedProgram linked = cuts == null ? null : link(program, classPath, cuts);
            InMemoryOutput product = linked == null
                    ? null
                    : job.goal() == Goal.IR_LISTING ? list(program) : finish(source, linked, classPath);
            return new Attempt(chains, diagnostics, source, product);
        }
    }

    private InMemoryOutput finish(FrontEnds.Translation source, LinkedProgram linked, ClassPath classPath)
            throws BadRequestException {
        ClassFiles classes = job.goal() == Goal.DIAGNOSTICS ? null : generate(linked);
        if (classes == null) {
            return InMemoryOutput.NONE;
        }
        if (job.goal() == Goal.BYTECODE_LISTING) {
            steps.begin("print");
            return InMemoryOutput.listing(Disassembler.print(classes));
        }
        Map<String, byte[]> data = collectData(source);
        if (diagnostics.hasErrors()) {
            return InMemoryOutput.NONE;
        }
        if (job.goal() == Goal.SITE) {
            return new SiteStep(job, diagnostics, steps).write(classes, data, source.config(), classPath);
        }
        return deliver(classes, data, classPath);
    }

    private InMemoryOutput list(Program program) {
        steps.begin("print");
        return InMemoryOutput.listing(Printer.print(program));
    }

    private Program forgive(Program program) {
        if (!job.generation().forgiving()) {
            return program;
        }
        steps.begin("forgive");
        return RangeGuards.run(program);
    }

    private Program optimise(Program program) {
        Job.Generation generation = job.generation();
        if (generation.verify()) {
            steps.begin("verify");
            Verifier.verify(program);
        }
        // Each pass rests on the whole program, which an edit of a running game may change at any time.
        if (job.goal() == Goal.DIAGNOSTICS || program.state() != null) {
            return program;
        }
        steps.begin("optimise");
        return Optimiser.run(program, generation.passes(), generation.verify());
    }

    private ClassPath openClassPath(FrontEnds.Translation source) {
        steps.begin("java");
        return ClassPath.open(job.sources().classPath(), source.imports(), files, diagnostics);
    }

    private @Nullable LinkedProgram link(Program program, ClassPath classPath, AndroidCuts cuts) {
        steps.begin("link");
        LinkedProgram linked = Linker.link(program, classPath, cuts, diagnostics);
        return linked == null
                ? null
                : LibraryExporter.export(linked, job.generation().libraryPackage(), classPath, diagnostics);
    }

    private @Nullable ClassFiles generate(LinkedProgram linked) {
        steps.begin("generate");
        return Backend.generate(
                linked.program(),
                linked.linkage(),
                diagnostics,
                job.generation().methodLimit());
    }

    private Map<String, byte[]> collectData(FrontEnds.Translation source) {
        steps.begin("data");
        GameFiles game =
                GamePack.collect(job.sources().mainFile(), source.imports(), source.config(), files, diagnostics);
        for (Path file : game.filesRead()) {
            files.dependOn(file);
        }
        return ResourceIndex.extend(game, job.packing().resourceFolders(), diagnostics)
                .resources();
    }

    private InMemoryOutput deliver(ClassFiles generated, Map<String, byte[]> data, ClassPath classPath)
            throws BadRequestException {
        if (generated.reloadable() != null) {
            Map<String, byte[]> resources = ReloadResources.of(generated.reloadable(), data, classPath);
            if (job.goal() != Goal.CLASSES_IN_MEMORY) {
                steps.begin("write");
                write(Bundle.ofReloadable(resources, classPath, job.packing()));
            }
            return new InMemoryOutput(Map.of(), resources, Map.of(), null, "", null);
        }
        if (job.goal() == Goal.CLASSES_IN_MEMORY) {
            Map<String, byte[]> classes = new TreeMap<>(classPath.compiledClasses());
            classes.putAll(generated.classes());
            return new InMemoryOutput(classes, data, generated.sources(), generated.mainClass(), "", null);
        }
        steps.begin("write");
        write(Bundle.of(generated.classes(), generated.mainClass(), data, classPath, job.packing()));
        return new InMemoryOutput(Map.of(), Map.of(), generated.sources(), generated.mainClass(), "", null);
    }

    private void write(Bundle bundle) throws BadRequestException {
        Path destination = Objects.requireNonNull(job.destination());
        Path depfile = job.depfile();
        OverwriteGuard.refuse(destination, files.filesRead(), diagnostics);
        if (depfile != null) {
            OverwriteGuard.refuseOneFileForBoth(depfile, destination, diagnostics);
            OverwriteGuard.refuse(depfile, files.filesRead(), diagnostics);
            // First, so that a build tool never finds a new jar beside an old list.
            if (!Depfile.write(depfile, destination, files.filesRead(), diagnostics)) {
                return;
            }
        }
        if (job.goal() == Goal.JAR) {
            bundle.writeJar(destination, diagnostics);
        } else {
            bundle.writeFolder(destination, diagnostics);
        }
    }
}
