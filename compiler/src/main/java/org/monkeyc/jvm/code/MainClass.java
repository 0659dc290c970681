package org.monkeyc.jvm.code;

import org.monkeyc.ir.Function;
import org.monkeyc.jvm.names.ClassNames;
import org.monkeyc.jvm.names.MemberNames;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Writes the class that Java starts: a launcher that runs the initialiser and then the main function. */
public final class MainClass {
    private static final String LAUNCHER = "org/monkeyc/runtime/Launcher";
    private static final String TAKES_ARGUMENTS = "([Ljava/lang/String;)V";

    private MainClass() {}

    public static byte[] write(ProgramFacts program, Function initialiser, Function main) {
        String name = program.classes().mainClass();
        ClassWriter out = new ClassWriter(0);
        out.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, LAUNCHER, null);

        Instructions code = method(out, 0, MemberNames.CONSTRUCTOR, "()V");
        code.local(Opcodes.ALOAD, 0);
        code.invoke(Opcodes.INVOKESPECIAL, LAUNCHER, MemberNames.CONSTRUCTOR, "()V");
        finish(code);

        code = method(out, Opcodes.ACC_STATIC, "main", TAKES_ARGUMENTS);
        code.allocate(name);
        code.invoke(Opcodes.INVOKESPECIAL, name, MemberNames.CONSTRUCTOR, "()V");
        code.local(Opcodes.ALOAD, 0);
        code.invoke(Opcodes.INVOKEVIRTUAL, name, "launch", TAKES_ARGUMENTS);
        finish(code);

        code = method(out, 0, "runProgram", "()V");
        // A return may leave the two results on the stack.
        code.call(program.members().of(initialiser));
        code.call(program.members().of(main));
        finish(code);
        return out.toByteArray();
    }

    /** Each of the methods has one local: its receiver, or the arguments. */
    private static Instructions method(ClassWriter out, int access, String name, String descriptor) {
        Instructions code =
                new Instructions(out.visitMethod(Opcodes.ACC_PUBLIC | access, name, descriptor, null, null), 0);
        code.frames().addLocal(ClassNames.OBJECT);
        return code;
    }

    private static void finish(Instructions code) {
        code.op(Opcodes.RETURN);
        code.end();
    }
}
