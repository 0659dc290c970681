package org.monkeyc.tools.web;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.teavm.common.LoopGraph;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.util.ProgramUtils;

/** Narrows TeaVM's inlining to where it pays for its bytes. Left alone, it would nearly double a game's size. */
final class InliningChoice {
    /** About the size of a call. */
    private static final int TRIVIAL_INSTRUCTIONS = 6;

    private final ClassReaderSource classes;
    private final GeneratedClasses generated;
    private final Map<MethodReference, Shape> shapes = new HashMap<>();

    private record Shape(boolean hasLoop, boolean isTrivial) {}

    InliningChoice(ClassReaderSource classes, GeneratedClasses generated) {
        this.generated = generated;
        this.classes = classes;
    }

    /** A browser optimises a function only for its next call, so a loop must not move into one that is called once. */
    boolean allows(MethodReference caller, MethodReference callee) {
        Shape inlined = shapes.computeIfAbsent(callee, this::shapeOf);
        boolean mayBeHot = generated.has(caller.getClassName())
                && generated.has(callee.getClassName())
                && shapes.computeIfAbsent(caller, this::shapeOf).hasLoop();
        return !inlined.hasLoop() && (inlined.isTrivial() || mayBeHot);
    }

    private Shape shapeOf(MethodReference name) {
        MethodReader method = classes.getMethod(name);
        if (method == null || !(method.getProgram() instanceof Program code)) {
            return new Shape(false, false);
        }
        LoopGraph flow = new LoopGraph(ProgramUtils.buildControlFlowGraph(code));
        return new Shape(
                IntStream.range(0, flow.size()).anyMatch(block -> flow.loopAt(block) != null),
                Code.instructionsOf(code).size() <= TRIVIAL_INSTRUCTIONS);
    }
}
