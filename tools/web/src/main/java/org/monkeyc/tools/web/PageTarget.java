package org.monkeyc.tools.web;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.monkeyc.tools.web.page.Instructions;
import org.monkeyc.tools.web.page.Trace;
import org.teavm.ast.InvocationExpr;
import org.teavm.backend.wasm.TeaVMWasmGCHost;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.backend.wasm.intrinsics.WasmGCInlineIntrinsicContext;
import org.teavm.backend.wasm.model.WasmModule;
import org.teavm.backend.wasm.model.instruction.WasmFloatType;
import org.teavm.backend.wasm.model.instruction.WasmFloatUnaryOperation;
import org.teavm.backend.wasm.model.instruction.WasmInstructionBuilder;
import org.teavm.backend.wasm.model.instruction.WasmIntBinaryOperation;
import org.teavm.backend.wasm.model.instruction.WasmIntType;
import org.teavm.backend.wasm.render.WasmBinaryRenderer;
import org.teavm.backend.wasm.render.WasmBinaryStatsCollector;
import org.teavm.backend.wasm.render.WasmBinaryVersion;
import org.teavm.backend.wasm.render.WasmBinaryWriter;
import org.teavm.model.ListableClassHolderSource;
import org.teavm.model.ListableClassReaderSource;
import org.teavm.model.MethodReader;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.optimization.ConstantConditionElimination;
import org.teavm.model.optimization.InliningFilterFactory;
import org.teavm.model.optimization.UnusedVariableElimination;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMOptimizationLevel;

/** TeaVM's back end for Wasm-GC, as a page needs it. Plugins find it only by an interface that it names itself. */
final class PageTarget extends WasmGCTarget implements TeaVMWasmGCHost {
    private final GeneratedClasses generated;
    private final boolean debug;
    private final boolean faultsCanBeCaught;
    private final boolean keepsNames;
    private @Nullable TeaVM vm;
    private @Nullable WasmModule module;
    private @Nullable EarlyInitialisers initialisers;
    private boolean needsTeaVmScript;

    PageTarget(GeneratedClasses generated, boolean debug, boolean faultsCanBeCaught) {
        this.generated = generated;
        this.debug = debug;
        this.faultsCanBeCaught = faultsCanBeCaught;
        // The browser's profiler and debugger show the names.
        keepsNames = debug || Boolean.getBoolean("monkeyc.web.names");
        setStrict(true);
        setObfuscated(!keepsNames);
        contributeToCodeGen((context, registry) -> {
            module = context.module();
            module.memoryExportName = "memory";
            registry.inlineIntrinsics()
                    .registerIntrinsic(method -> method.getClassName().equals(Instructions.class.getName())
                            ? PageTarget::emitInstruction
                            : null);
        });
    }

    /** Takes charge of TeaVM's level of optimisation. */
    void control(TeaVM translator) {
        vm = translator;
        translator.setOptimizationLevel(debug ? TeaVMOptimizationLevel.SIMPLE : TeaVMOptimizationLevel.FULL);
    }

    /**
     * By now calls are direct and inlined. The further passes of the higher level move checks ahead of their guards,
     * and the engine does their work anyway.
     */
    @Override
    public void analyzeBeforeOptimizations(ListableClassReaderSource classes) {
        Objects.requireNonNull(vm).setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
    }

    boolean needsTeaVmScript() {
        return needsTeaVmScript;
    }

    @Override
    public void emit(ListableClassHolderSource classes, BuildTarget target, String name) throws IOException {
        // At the lowest level, each variable would get a local of its own.
        if (!debug) {
            Objects.requireNonNull(vm).setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        }
        super.emit(classes, target, name);
        WasmModule made = Objects.requireNonNull(module);
        needsTeaVmScript = !LeanModule.prune(made);
        if (!needsTeaVmScript) {
            WasmBinaryWriter bytes = new WasmBinaryWriter();
            new WasmBinaryRenderer(
                            bytes,
                            WasmBinaryVersion.V_0x1,
                            !keepsNames,
                            null,
                            null,
                            null,
                            null,
                            WasmBinaryStatsCollector.EMPTY)
                    .render(made);
            try (OutputStream out = target.createResource(name)) {
                out.write(bytes.getData());
            }
        }
    }

    @Override
    public String[] getPlatformTags() {
        return Stream.concat(
                        Stream.of(super.getPlatformTags()),
                        Stream.of(Trace.DEBUG).filter(tag -> debug))
                .toArray(String[]::new);
    }

    @Override
    public InliningFilterFactory getInliningFilter() {
        InliningFilterFactory usual = super.getInliningFilter();
        InliningChoice choice = new InliningChoice(Objects.requireNonNull(vm).getWrittenClasses(), generated);
        return caller -> callee -> usual.createFilter(caller).apply(callee) && choice.allows(caller, callee);
    }

    @Override
    public void beforeInlining(Program program, MethodReader method) {
        super.beforeInlining(program, method);
        AccessChecks.addBounds(program);
        if (!debug) {
            if (initialisers == null) {
                initialisers = new EarlyInitialisers(Objects.requireNonNull(vm).getWrittenClasses(), generated);
            }
            initialisers.apply(program, method);
        }
    }

    @Override
    public void beforeOptimizations(Program program, MethodReader method) {
        // This is where TeaVM would add its own checks of indexes.
    }

    @Override
    public void afterOptimizations(Program program, MethodReader method) {
        new ConstantConditionElimination().optimize(method.getDescriptor(), program);
        Branches.replaceIdleSwitches(program);
        new UnusedVariableElimination().optimize(method, program);
        if (!faultsCanBeCaught) {
            AccessChecks.leaveToEngine(program);
        }
        Branches.repeatComparisons(program);
        new UnusedVariableElimination().optimize(method, program);
    }

    private static void emitInstruction(
            InvocationExpr call, WasmGCInlineIntrinsicContext context, WasmInstructionBuilder code) {
        call.getArguments().forEach(argument -> context.generate(code, argument));
        ValueType type = call.getMethod().getReturnType();
        WasmIntType whole = type == ValueType.LONG ? WasmIntType.INT64 : WasmIntType.INT32;
        WasmFloatType real = type == ValueType.DOUBLE ? WasmFloatType.FLOAT64 : WasmFloatType.FLOAT32;
        switch (call.getMethod().getName()) {
            case "divide" -> code.intBinary(whole, WasmIntBinaryOperation.DIV_SIGNED);
            case "remainder" -> code.intBinary(whole, WasmIntBinaryOperation.REM_SIGNED);
            case "sqrt" -> code.floatUnary(real, WasmFloatUnaryOperation.SQRT);
            case "floor" -> code.floatUnary(real, WasmFloatUnaryOperation.FLOOR);
            case "ceil" -> code.floatUnary(real, WasmFloatUnaryOperation.CEIL);
            case "rint" -> code.floatUnary(real, WasmFloatUnaryOperation.NEAREST);
            case "abs" -> code.floatUnary(real, WasmFloatUnaryOperation.ABS);
            default -> throw new IllegalArgumentException("no instruction stands for " + call.getMethod());
        }
    }
}
