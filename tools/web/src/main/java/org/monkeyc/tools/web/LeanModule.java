package org.monkeyc.tools.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.teavm.backend.wasm.model.WasmEntity;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmGlobal;
import org.teavm.backend.wasm.model.WasmModule;
import org.teavm.backend.wasm.model.instruction.WasmCall;
import org.teavm.backend.wasm.model.instruction.WasmDefaultInstructionVisitor;
import org.teavm.backend.wasm.model.instruction.WasmFunctionReference;
import org.teavm.backend.wasm.model.instruction.WasmGetGlobal;
import org.teavm.backend.wasm.model.instruction.WasmInstructionList;
import org.teavm.backend.wasm.model.instruction.WasmSetGlobal;

/** Takes from a finished module what TeaVM always adds for its own script, if the program can do without that. */
final class LeanModule extends WasmDefaultInstructionVisitor {
    /** The names of TeaVM's imports and exports that {@code page.js} serves too. */
    private static final Set<String> SHARED =
            Set.of("teavmMath", "notifyHeapResized", "createWeakRef", "deref", "teavm.reportGarbageCollectedValue");

    private static final int WORD = 8;

    private final Set<WasmEntity> used = new HashSet<>();
    private final Deque<WasmInstructionList> unread = new ArrayDeque<>();

    private LeanModule() {}

    /** Gives false, with the module unchanged, if it needs TeaVM's script. */
    static boolean prune(WasmModule module) {
        LeanModule search = new LeanModule();
        search.use(module.getStartFunction());
        module.functions.stream().filter(LeanModule::isCalledByPage).forEach(search::use);
        while (!search.unread.isEmpty()) {
            search.visitMany(search.unread.remove());
        }
        if (module.functions.stream().filter(search.used::contains).anyMatch(LeanModule::isFromTeaVmScript)) {
            return false;
        }
        module.functions.removeIf(function -> !search.used.contains(function));
        module.globals.removeIf(global -> !search.used.contains(global));
        module.functions.stream()
                .filter(function -> !isCalledByPage(function))
                .forEach(function -> function.setExportName(null));
        ownMemory(module);
        return true;
    }

    /** TeaVM's script would make the memory, and say where its heap may lie. */
    private static void ownMemory(WasmModule module) {
        module.memoryImportName = null;
        int endOfData = module.getSegments().stream()
                .mapToInt(segment -> segment.getOffset() + segment.getLength())
                .max()
                .orElse(0);
        for (WasmGlobal global : module.globals) {
            if (global.getImportName() != null) {
                boolean isStart = global.getImportName().equals("heapOffset");
                global.getInitialValue()
                        .builder()
                        .i32Const(isStart ? (endOfData / WORD + 1) * WORD : Integer.MAX_VALUE);
                global.setImportName(null);
            }
        }
    }

    private static boolean isCalledByPage(WasmFunction function) {
        String name = function.getExportName();
        return name != null && (!isTeaVms(name) || SHARED.contains(name));
    }

    private static boolean isFromTeaVmScript(WasmFunction function) {
        String from = function.getImportModule();
        return from != null && isTeaVms(from) && !SHARED.contains(from) && !SHARED.contains(function.getImportName());
    }

    private static boolean isTeaVms(String name) {
        return name.startsWith("teavm") || name.startsWith("wasm:");
    }

    @Override
    public void visit(WasmCall instruction) {
        use(instruction.getFunction());
    }

    @Override
    public void visit(WasmFunctionReference instruction) {
        use(instruction.getFunction());
    }

    @Override
    public void visit(WasmGetGlobal instruction) {
        use(instruction.getGlobal());
    }

    @Override
    public void visit(WasmSetGlobal instruction) {
        use(instruction.getGlobal());
    }

    private void use(WasmFunction function) {
        if (used.add(function)) {
            unread.add(function.getBody());
        }
    }

    private void use(WasmGlobal global) {
        if (used.add(global)) {
            unread.add(global.getInitialValue());
        }
    }
}
