package org.monkeyc.jvm.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.fit.ClassFilePlan;
import org.monkeyc.jvm.names.ClassNames;
import org.monkeyc.jvm.names.InheritanceFacts;
import org.monkeyc.jvm.names.MemberNames;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class file of one unit. */
public final class ClassFileWriter {
    private final ClassFilePlan unit;
    private final ProgramFacts program;
    private final String name;
    private final ClassWriter out = new ClassWriter(0);
    private final SharedConstants constants;
    private final InlinedLines inlinedLines;

    private ClassFileWriter(ClassFilePlan unit, ProgramFacts program) {
        this.unit = unit;
        this.program = program;
        this.name = program.classes().of(unit);
        this.constants = new SharedConstants(name, program.classes());
        this.inlinedLines = new InlinedLines(program);
    }

    public static byte[] write(ClassFilePlan unit, ProgramFacts program) {
        ClassFileWriter file = new ClassFileWriter(unit, program);
        file.header();
        file.origin();
        file.fields();
        file.methods();
        file.initialiser();
        file.inlinedLines.define(file.out);
        return file.out.toByteArray();
    }

    private void header() {
        ClassType type = unit.type();
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER;
        if (unit.isCompanion()) {
            out.visit(Opcodes.V17, access | Opcodes.ACC_FINAL, name, null, ClassNames.OBJECT, null);
            return;
        }
        if (type.isInterface()) {
            access = Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
        } else if (type.kind() == ClassType.Kind.ABSTRACT_CLASS) {
            access |= Opcodes.ACC_ABSTRACT;
        } else if (program.hierarchy().isFinal(type)) {
            access |= Opcodes.ACC_FINAL;
        }
        Set<String> interfaces = new LinkedHashSet<>();
        for (ClassType implemented : type.interfaces()) {
            interfaces.add(program.classes().of(implemented));
        }
        String base = program.classes().of(Objects.requireNonNull(type.base()));
        out.visit(Opcodes.V17, access, name, null, base, interfaces.toArray(new String[0]));
    }

    /** Tells debuggers and the runtime's reports where the class came from. */
    private void origin() {
        String file = unit.type().span().file().name();
        int offset = unit.lineOffset();
        String lineMap = offset == 0
                ? null
                : "SMAP\n" + file + "\nMonkey\n*S Monkey\n*F\n1 " + file + "\n*L\n" + (offset + 1) + "#1,65535:1\n*E\n";
        out.visitSource(file, lineMap);
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
        String lines = unit.type().span().file().isInternal() ? "-" : Integer.toString(offset);
        out.visitField(access, "$source", "Ljava/lang/String;", null, lines + " " + MemberNames.shown(unit.type()));
    }

    private void fields() {
        for (Field field : unit.fields()) {
            JavaMember member = program.members().of(field);
            String initial =
                    field.isStatic() && field.original() == null && field.type() == Primitive.STRING ? "" : null;
            out.visitField(member.access(), member.name(), member.descriptor(), null, initial);
        }
    }

    private void methods() {
        List<InheritanceFacts.Bridge> bridges =
                unit.isCompanion() ? List.of() : program.hierarchy().bridgesOf(unit.type());
        Set<String> written = new HashSet<>();
        for (FunctionDef definition : unit.functions()) {
            JavaMember member = program.members().of(definition.function());
            MethodVisitor method = out.visitMethod(member.access(), member.name(), member.descriptor(), null, null);
            Stmt.Block block = definition.body();
            if (block != null) {
                try {
                    body(method, definition.function()).write(definition.parameters(), block);
                } catch (RuntimeException e) {
                    throw CompilerBug.at(definition.function().span(), e);
                }
            }
            if (!bridges.isEmpty()) {
                written.add(member.name() + member.descriptor());
            }
        }
        for (InheritanceFacts.Bridge bridge : bridges) {
            JavaMember java = program.members().of(bridge.foreign());
            JavaMember own = program.members().of(bridge.implementation());
            String key = java.name() + java.descriptor();
            if (!key.equals(own.name() + own.descriptor()) && written.add(key)) {
                MethodVisitor method = out.visitMethod(Opcodes.ACC_PUBLIC, java.name(), java.descriptor(), null, null);
                body(method, bridge.implementation()).boundary.bridge(java, unit.type());
            }
        }
    }

    private MethodWriter body(MethodVisitor method, Function function) {
        return new MethodWriter(
                new Instructions(method, unit.lineOffset()), program, constants, inlinedLines, function);
    }

    /** Runs none of the program's code, so the order in which the JVM initialises classes shows only in snapshots. */
    private void initialiser() {
        List<Field> globals = new ArrayList<>();
        for (Field field : unit.fields()) {
            if (field.original() != null || (field.isStatic() && field.type() instanceof ArrayType)) {
                globals.add(field);
            }
        }
        if (globals.isEmpty() && constants.isEmpty()) {
            return;
        }
        Instructions code = new Instructions(out.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null), 0);
        constants.define(out, code);
        for (Field field : globals) {
            Field original = field.original();
            if (original != null) {
                code.field(Opcodes.GETSTATIC, program.members().of(original));
            } else {
                code.constant(0);
                ArrayCode.allocate(code, (ArrayType) field.type(), program.classes());
            }
            code.field(Opcodes.PUTSTATIC, program.members().of(field));
        }
        code.op(Opcodes.RETURN);
        code.end();
    }
}
