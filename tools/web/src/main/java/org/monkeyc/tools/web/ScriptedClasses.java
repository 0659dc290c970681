package org.monkeyc.tools.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.tools.web.page.Script;
import org.monkeyc.tools.web.page.Strings;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/**
 * Puts the page's scripts behind mojo's platform layer. Each public static method of a class that is listed here calls
 * the function {@code page.imports.CLASS.METHOD}. Strings, arrays of ints and direct buffers are converted on the way.
 */
final class ScriptedClasses extends ClassVisitor {
    private static final String PLATFORM = "org/monkeyc/lib/platform/";
    private static final List<String> GAME = List.of("game.js");
    private static final List<String> WINDOW = List.of("game.js", "canvas.js");
    private static final List<String> GL = List.of("game.js", "canvas.js", "gl.js");
    private static final List<String> INPUT = List.of("game.js", "canvas.js", "input.js");
    private static final List<String> SOUND = List.of("game.js", "sound.js");
    private static final String PAGE = "org/monkeyc/tools/web/page/mojo/";

    /** With the scripts that each needs. */
    static final Map<String, List<String>> ALL = Map.ofEntries(
            Map.entry(PLATFORM + "Dates", GAME),
            Map.entry(PLATFORM + "Rehearsal", GAME),
            Map.entry(PLATFORM + "window/NativeWindow", WINDOW),
            Map.entry(PLATFORM + "window/Display", WINDOW),
            Map.entry(PLATFORM + "window/Loop", WINDOW),
            Map.entry(PLATFORM + "window/Events", INPUT),
            Map.entry(PLATFORM + "window/Gamepads", INPUT),
            Map.entry(PLATFORM + "window/Shell", INPUT),
            Map.entry(PLATFORM + "gl/CommonCalls", GL),
            Map.entry(PLATFORM + "gl/ShaderCalls", GL),
            Map.entry(PLATFORM + "gl/VariableCalls", GL),
            Map.entry(PLATFORM + "gl/Transfers", GL),
            Map.entry(PLATFORM + "gl/Words", GL),
            Map.entry(PLATFORM + "sound/Channels", SOUND),
            Map.entry("org/monkeyc/tools/web/page/modules/Disk", List.of("disk.js")),
            Map.entry(PAGE + "Frames", WINDOW),
            Map.entry(PAGE + "EventQueue", INPUT),
            Map.entry(PAGE + "DecodedImages", List.of("game.js", "canvas.js", "images.js")),
            Map.entry(PAGE + "DecodedSounds", SOUND),
            Map.entry(PAGE + "Browser", GAME));

    private static final int CALLABLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    private static final Type SCRIPT_VALUE = Type.getType(JSObject.class);
    private static final String IMPORT_SUFFIX = "$script";

    private final String owner;
    private final List<String> scripts;

    private ScriptedClasses(ClassWriter writer, String owner, List<String> scripts) {
        super(Opcodes.ASM9, writer);
        this.owner = owner;
        this.scripts = scripts;
    }

    /** The class file of one that is listed. */
    static byte[] read(String name) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        try (InputStream original = ScriptedClasses.class.getClassLoader().getResourceAsStream(name + ".class")) {
            ClassVisitor scripted = new ScriptedClasses(writer, name, Objects.requireNonNull(ALL.get(name)));
            new ClassReader(original).accept(scripted, ClassReader.SKIP_CODE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return writer.toByteArray();
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        if ((access & CALLABLE) != CALLABLE) {
            return null;
        }
        Type[] parameters = Type.getArgumentTypes(descriptor);
        Type result = Type.getReturnType(descriptor);
        String plain = Type.getMethodDescriptor(
                passed(result),
                Arrays.stream(parameters).map(ScriptedClasses::taken).toArray(Type[]::new));
        boolean converts =
                !needsNoConversion(result) || !Arrays.stream(parameters).allMatch(ScriptedClasses::needsNoConversion);
        declareImport(converts ? name + IMPORT_SUFFIX : name, plain, name);
        if (converts) {
            convertAndCall(name, descriptor, plain);
        }
        return null;
    }

    @Override
    public void visitEnd() {
        AnnotationVisitor mark = visitAnnotation(Type.getDescriptor(Script.class), true);
        AnnotationVisitor names = mark.visitArray("value");
        scripts.forEach(script -> names.visit(null, script));
        names.visitEnd();
        mark.visitEnd();
        super.visitEnd();
    }

    private void declareImport(String name, String descriptor, String function) {
        MethodVisitor method = cv.visitMethod(CALLABLE | Opcodes.ACC_NATIVE, name, descriptor, null, null);
        AnnotationVisitor mark = method.visitAnnotation(Type.getDescriptor(Import.class), true);
        mark.visit("module", owner.substring(owner.lastIndexOf('/') + 1));
        mark.visit("name", function);
        mark.visitEnd();
        method.visitEnd();
    }

    private void convertAndCall(String name, String descriptor, String plain) {
        MethodVisitor code = cv.visitMethod(CALLABLE, name, descriptor, null, null);
        code.visitCode();
        int slot = 0;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
            if (!needsNoConversion(parameter)) {
                String converter = converterOf(parameter);
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        converter,
                        "of",
                        Type.getMethodDescriptor(taken(parameter), parameter),
                        false);
            }
        }
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name + IMPORT_SUFFIX, plain, false);
        Type result = Type.getReturnType(descriptor);
        if (!needsNoConversion(result)) {
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    converterOf(result),
                    "from",
                    Type.getMethodDescriptor(result, SCRIPT_VALUE),
                    false);
        }
        code.visitInsn(result.getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    /** The script takes an array as it is, and copies as much of it as it needs. */
    private static Type taken(Type type) {
        return type.getSort() == Type.ARRAY ? type : passed(type);
    }

    private static Type passed(Type type) {
        return needsNoConversion(type) ? type : SCRIPT_VALUE;
    }

    private static boolean needsNoConversion(Type type) {
        return type.getSort() < Type.ARRAY || type.equals(SCRIPT_VALUE);
    }

    /** The class whose {@code of} converts the type for a script, and whose {@code from} converts it back. */
    private static String converterOf(Type type) {
        if (type.getSort() == Type.ARRAY) {
            return PAGE + "IntArrays";
        }
        return type.getClassName().startsWith("java.nio.") ? PAGE + "Buffers" : Type.getInternalName(Strings.class);
    }
}
