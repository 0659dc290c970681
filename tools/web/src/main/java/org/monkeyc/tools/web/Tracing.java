package org.monkeyc.tools.web;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Faults;
import org.monkeyc.tools.web.page.Checks;
import org.monkeyc.tools.web.page.Trace;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.TextLocation;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ArrayLengthInstruction;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.PutElementInstruction;
import org.teavm.model.instructions.PutFieldInstruction;

/** Has the code of a debug build keep its {@link Trace}, and check each access in words that say what went wrong. */
final class Tracing {
    private static final MethodReference ENTER = new MethodReference(Trace.class, "enter", int.class);
    private static final MethodReference AT = new MethodReference(Trace.class, "at", int.class, int.class, void.class);
    private static final MethodReference LEAVE = new MethodReference(Trace.class, "leave", int.class, void.class);
    private static final MethodReference NOT_NULL =
            new MethodReference(Checks.class, "notNull", Object.class, String.class, void.class);
    private static final MethodReference IN_RANGE =
            new MethodReference(Checks.class, "inRange", int.class, int.class, void.class);

    private final GeneratedClasses generated;
    private final Map<String, Integer> sites = new LinkedHashMap<>();

    Tracing(GeneratedClasses generated) {
        this.generated = generated;
    }

    void apply(MethodHolder method) {
        Program program = method.getProgram();
        if (program == null) {
            return;
        }
        Code.instructionsOf(program).forEach(instruction -> check(instruction, program));
        List<Instruction> instructions = Code.instructionsOf(program);
        InvokeInstruction enter = Code.call(ENTER);
        Variable frame = program.createVariable();
        enter.setReceiver(frame);
        program.basicBlockAt(0).addFirst(enter);
        // Every fault now comes from a call.
        Instruction noted = enter;
        for (Instruction instruction : instructions) {
            if (instruction instanceof ExitInstruction) {
                Code.insertBefore(instruction, Code.call(LEAVE, frame));
            } else if (instruction instanceof InvokeInstruction
                    && (noted == enter
                            || noted.getBasicBlock() != instruction.getBasicBlock()
                            || !Objects.equals(noted.getLocation(), instruction.getLocation()))) {
                int site = siteOf(method.getReference(), instruction.getLocation());
                Code.insertBefore(instruction, Code.call(AT, frame, Code.constantBefore(instruction, site)));
                noted = instruction;
            }
        }
    }

    /** The contents of {@link Trace#SITES}. */
    byte[] sites() {
        return String.join("\n", sites.keySet()).getBytes(StandardCharsets.UTF_8);
    }

    private int siteOf(MethodReference method, @Nullable TextLocation place) {
        String frames = generated.framesAt(method, place).stream()
                .flatMap(frame -> generated.describe(frame).stream())
                .map(frame -> "\t" + frame.replaceAll("[\t\n]", " "))
                .collect(Collectors.joining());
        return sites.computeIfAbsent(frames, key -> sites.size());
    }

    private static void check(Instruction instruction, Program program) {
        if (instruction instanceof GetFieldInstruction read) {
            notNull(
                    read,
                    read.getInstance(),
                    Faults.nullField("read", read.getField().getFieldName()));
        } else if (instruction instanceof PutFieldInstruction write) {
            notNull(
                    write,
                    write.getInstance(),
                    Faults.nullField("assign", write.getField().getFieldName()));
        } else if (instruction instanceof InvokeInstruction call
                && !call.getMethod().getName().equals("<init>")) {
            notNull(
                    call,
                    call.getInstance(),
                    Faults.nullCall(
                            call.getMethod().getClassName(), call.getMethod().getName()));
        } else if (instruction instanceof GetElementInstruction read) {
            inRange(read, read.getArray(), read.getIndex(), program);
        } else if (instruction instanceof PutElementInstruction write) {
            inRange(write, write.getArray(), write.getIndex(), program);
        }
    }

    private static void notNull(Instruction access, @Nullable Variable object, String cause) {
        // Variable 0 is the method's own receiver.
        if (object != null && object.getIndex() != 0) {
            Code.insertBefore(access, Code.call(NOT_NULL, object, Code.constantBefore(access, cause)));
        }
    }

    private static void inRange(Instruction access, Variable array, Variable index, Program program) {
        ArrayLengthInstruction length = new ArrayLengthInstruction();
        length.setArray(array);
        length.setReceiver(program.createVariable());
        Code.insertBefore(access, length);
        Code.insertBefore(access, Code.call(IN_RANGE, index, length.getReceiver()));
    }
}
