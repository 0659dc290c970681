package org.monkeyc.jvm.code;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.Expr;
import org.monkeyc.jvm.names.ClassNames;
import org.monkeyc.jvm.names.MemberNames;
import org.objectweb.asm.Opcodes;

/** Writes the operations on strings. It uses no invokedynamic, whose first use costs tens of milliseconds. */
final class StringCode {
    static final String SEQUENCES = "org/monkeyc/runtime/Sequences";

    private static final String BUILDER = "java/lang/StringBuilder";
    private static final String TEXT = "Ljava/lang/String;";

    private StringCode() {}

    static void ofNumber(MethodWriter body, Expr number) {
        body.values.push(number);
        String descriptor = body.program.classes().descriptor(number.type());
        body.code.invoke(Opcodes.INVOKESTATIC, ClassNames.STRING, "valueOf", "(" + descriptor + ")" + TEXT);
    }

    static void ofCode(MethodWriter body, Expr code) {
        body.values.push(code);
        body.code.invoke(Opcodes.INVOKESTATIC, SEQUENCES, "ofCode", "(I)" + TEXT);
    }

    /** Takes a string and an index from the stack. */
    static void codeAt(Instructions code) {
        code.invoke(Opcodes.INVOKESTATIC, SEQUENCES, "codeAt", "(" + TEXT + "I)I");
    }

    /** Takes a string from the stack. */
    static void length(Instructions code) {
        code.invoke(Opcodes.INVOKEVIRTUAL, ClassNames.STRING, "length", "()I");
    }

    /** Compares two strings, and gives the jump that then does what {@code test} would do with their order. */
    static int compare(MethodWriter body, Expr left, Expr right, int test) {
        boolean isEquality = test == Opcodes.IFEQ || test == Opcodes.IFNE;
        body.values.push(left);
        if (isEquality && isEmpty(right)) {
            length(body.code);
            return test;
        }
        if (right instanceof Expr.Constant constant && constant.value() instanceof String text && text.length() == 1) {
            // Monkey has no type for characters, so scanners compare strings of one.
            body.values.push(Expr.Constant.of((int) text.charAt(0)));
            body.code.invoke(Opcodes.INVOKESTATIC, SEQUENCES, "compareWithCode", "(" + TEXT + "I)I");
            return test;
        }
        body.values.push(right);
        if (isEquality) {
            body.code.invoke(Opcodes.INVOKEVIRTUAL, ClassNames.STRING, "equals", "(Ljava/lang/Object;)Z");
            return ConditionCode.opposite(test);
        }
        body.code.invoke(Opcodes.INVOKEVIRTUAL, ClassNames.STRING, "compareTo", "(" + TEXT + ")I");
        return test;
    }

    static void newBuilder(Instructions code) {
        int height = code.frames().height();
        code.allocate(BUILDER);
        code.invoke(Opcodes.INVOKESPECIAL, BUILDER, MemberNames.CONSTRUCTOR, "()V");
        code.frames().cut(height);
        code.frames().push(BUILDER);
    }

    static void append(Instructions code, String descriptor) {
        code.invoke(Opcodes.INVOKEVIRTUAL, BUILDER, "append", "(" + descriptor + ")L" + BUILDER + ";");
    }

    static void finishBuilder(Instructions code) {
        code.invoke(Opcodes.INVOKEVIRTUAL, BUILDER, "toString", "()" + TEXT);
    }

    static void concat(MethodWriter body, Expr.Concat concat) {
        List<Expr> parts = new ArrayList<>();
        flatten(concat, parts);
        if (parts.size() <= 2) {
            // String.concat sizes its result exactly, and copies each side once.
            body.values.push(parts.isEmpty() ? Expr.Constant.of("") : parts.get(0));
            if (parts.size() == 2) {
                body.values.push(parts.get(1));
                body.code.invoke(Opcodes.INVOKEVIRTUAL, ClassNames.STRING, "concat", "(" + TEXT + ")" + TEXT);
            }
            return;
        }
        newBuilder(body.code);
        int height = body.frames.height();
        for (Expr part : parts) {
            append(body.code, pushPart(body, part));
            body.frames.cut(height);
        }
        finishBuilder(body.code);
    }

    /** Pushes a part without first making a string of it, and gives its descriptor. */
    private static String pushPart(MethodWriter body, Expr part) {
        if (part instanceof Expr.CodeToString text) {
            body.values.push(text.code());
            body.code.op(Opcodes.I2C);
            return "C";
        }
        Expr value = part instanceof Expr.Convert convert ? convert.operand() : part;
        body.values.push(value);
        return body.program.classes().descriptor(value.type());
    }

    private static void flatten(Expr.Concat concat, List<Expr> parts) {
        for (Expr part : concat.parts()) {
            if (part instanceof Expr.Concat inner) {
                flatten(inner, parts);
            } else if (!isEmpty(part)) {
                parts.add(part);
            }
        }
    }

    private static boolean isEmpty(Expr text) {
        return text instanceof Expr.Constant constant && "".equals(constant.value());
    }
}
