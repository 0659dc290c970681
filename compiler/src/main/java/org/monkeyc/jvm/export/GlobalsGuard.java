package org.monkeyc.jvm.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.Installation;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The class that Java's calls into a library pass through. The JVM initialises it exactly once, whichever threads call,
 * and that initialises the globals; afterwards the JIT removes the calls. If each exported class did this in its own
 * initialiser, two threads that began with different classes could deadlock.
 */
final class GlobalsGuard {
    /** The Java name of the program's initialiser, which no export can have. */
    static final String INITIALISER = "$initialise";

    private final String name;
    private final JavaMember enter;
    private final JavaMember pass;
    private final Function enterFunction;
    private final Map<Type, Function> passFunctions = new LinkedHashMap<>();

    GlobalsGuard(String javaPackage) {
        name = javaPackage + "/internal/$Gate";
        enter = JavaMember.publicStatic(name, "enter", "()V");
        pass = JavaMember.publicStatic(name, "pass", "(Ljava/lang/Object;)Ljava/lang/Object;");
        enterFunction = Function.foreignStatic(name.replace('/', '.') + ".enter", Primitive.VOID);
    }

    /** Returns once the globals are initialised, or at once on the thread that is initialising them. */
    Stmt enter() {
        return new Stmt.Evaluate(new Expr.Call(enterFunction, List.of(), 0), 0);
    }

    /** Sends a string or array out to Java and back, so that null arrives as an empty one. */
    Stmt replaceNull(Local parameter) {
        Function function = passFunctions.computeIfAbsent(
                parameter.type(), type -> Function.foreignStatic(name.replace('/', '.') + ".pass", type, type));
        return new Stmt.SetLocal(parameter, new Expr.Call(function, List.of(new Expr.GetLocal(parameter)), 0), 0);
    }

    /** The foreign functions that the statements call. */
    Map<Function, JavaMember> functions() {
        Map<Function, JavaMember> functions = new LinkedHashMap<>(Map.of(enterFunction, enter));
        passFunctions.values().forEach(function -> functions.put(function, pass));
        return functions;
    }

    /** {@code initialiserOwner} is an internal name. */
    void define(String initialiserOwner, ClassPath classPath) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, name, null, JavaClass.OBJECT, null);

        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Installation.RUNTIME + "Out", "followSystemOut", "()V", false);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, initialiserOwner, INITIALISER, "()V", false);
        end(code, Opcodes.RETURN);

        end(writer.visitMethod(enter.access(), enter.name(), enter.descriptor(), null, null), Opcodes.RETURN);

        code = writer.visitMethod(pass.access(), pass.name(), pass.descriptor(), null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        end(code, Opcodes.ARETURN);
        classPath.addClass(name, writer.toByteArray());
    }

    private static void end(MethodVisitor code, int returnOpcode) {
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
    }
}
