package org.monkeyc.tools.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.tools.web.page.ProgramMain;
import org.monkeyc.tools.web.page.Reaches;
import org.monkeyc.tools.web.page.Replaces;
import org.teavm.model.AnnotationContainerReader;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.ReferenceCache;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.util.ModelUtils;
import org.teavm.parsing.ClassRefsRenamer;

/** The classes as a page has them, with all that is marked {@link Replaces} put in its place. */
final class StandIns implements ClassReaderSource {
    private final ClassReaderSource originals;
    private final Map<String, ClassReader> pageClasses = new HashMap<>();
    private final Map<String, List<MethodReference>> methodsByTarget = new HashMap<>();

    StandIns(ClassReaderSource originals, String mainClass, ReferenceCache references) throws IOException {
        this.originals = originals;
        List<ClassHolder> found = ToolFiles.pageClasses().stream()
                .map(name -> ModelUtils.copyClass(originals.get(name)))
                .toList();
        Map<String, String> newNames = new HashMap<>();
        for (ClassHolder type : found) {
            newNames.put(type.getName(), targetOf(type.getAnnotations()));
        }
        newNames.put(ProgramMain.class.getName(), mainClass);
        ClassRefsRenamer renamer = new ClassRefsRenamer(references, name -> {
            String newName = newNames.get(name);
            return newName == null ? name : newName;
        });
        for (ClassHolder type : found) {
            ClassHolder renamed = renamer.rename(type);
            pageClasses.put(renamed.getName(), renamed);
            for (MethodReader method : renamed.getMethods()) {
                methodsByTarget
                        .computeIfAbsent(targetOf(method.getAnnotations()), target -> new ArrayList<>())
                        .add(method.getReference());
            }
        }
        pageClasses.remove(mainClass);
    }

    @Override
    public @Nullable ClassReader get(String name) {
        ClassReader standIn = pageClasses.get(name);
        ClassReader type = standIn != null ? standIn : originals.get(name);
        List<MethodReference> methods = methodsByTarget.remove(name);
        if (type == null || methods == null) {
            return type;
        }
        ClassHolder changed = ModelUtils.copyClass(type);
        pageClasses.put(name, changed);
        methods.forEach(method -> forward(replacedBy(method, changed), method, new ClassHierarchy(this)));
        return changed;
    }

    /** Gives a body to each method that {@link Reaches}, whose target TeaVM's plugins may first have to make. */
    static void connectReaches(ClassHolder type, ClassHierarchy hierarchy) {
        for (MethodHolder method : type.getMethods()) {
            AnnotationReader mark = method.getAnnotations().get(Reaches.class.getName());
            if (mark != null) {
                reach(method, mark.getValue("value").getString(), hierarchy);
            }
        }
    }

    private static MethodHolder replacedBy(MethodReference standIn, ClassHolder type) {
        MethodHolder same = type.getMethod(standIn.getDescriptor());
        if (same != null && same.hasModifier(ElementModifier.STATIC)) {
            return same;
        }
        ValueType[] signature = standIn.getSignature();
        boolean takesReceiver = signature.length > 1 && signature[0].isObject(type.getName());
        MethodDescriptor descriptor = new MethodDescriptor(
                standIn.getName(), Arrays.copyOfRange(signature, takesReceiver ? 1 : 0, signature.length));
        MethodHolder method = type.getMethod(descriptor);
        if (method == null) {
            method = new MethodHolder(descriptor);
            if (!takesReceiver) {
                method.getModifiers().add(ElementModifier.STATIC);
            }
            type.addMethod(method);
        }
        return method;
    }

    private static void forward(MethodHolder method, MethodReference target, ClassHierarchy hierarchy) {
        ProgramEmitter code = begin(method, hierarchy);
        int first = method.hasModifier(ElementModifier.STATIC) ? 1 : 0;
        Variable[] arguments = new Variable[target.parameterCount()];
        Arrays.setAll(arguments, i -> code.getProgram().variableAt(first + i));
        InvokeInstruction call = Code.call(target, arguments);
        code.addInstruction(call);
        if (target.getReturnType() == ValueType.VOID) {
            code.exit();
        } else {
            ValueEmitter result = code.newVar(target.getReturnType());
            call.setReceiver(result.getVariable());
            result.returnValue();
        }
    }

    private static void reach(MethodHolder method, String owner, ClassHierarchy hierarchy) {
        if (method.parameterCount() == 0 || !method.parameterType(0).isObject(owner)) {
            forward(method, new MethodReference(owner, method.getDescriptor()), hierarchy);
            return;
        }
        ProgramEmitter code = begin(method, hierarchy);
        ValueEmitter object = code.var(1, method.parameterType(0));
        if (method.parameterCount() == 1) {
            object.getField(method.getName(), method.getResultType()).returnValue();
        } else {
            object.setField(method.getName(), code.var(2, method.parameterType(1)))
                    .exit();
        }
    }

    /** Drops the method's body, and whatever told TeaVM to make one. */
    private static ProgramEmitter begin(MethodHolder method, ClassHierarchy hierarchy) {
        method.getModifiers().removeAll(List.of(ElementModifier.NATIVE, ElementModifier.ABSTRACT));
        List<String> annotations = new ArrayList<>();
        method.getAnnotations().all().forEach(annotation -> annotations.add(annotation.getType()));
        annotations.forEach(method.getAnnotations()::remove);
        return ProgramEmitter.create(method, hierarchy);
    }

    private static @Nullable String targetOf(AnnotationContainerReader annotations) {
        AnnotationReader mark = annotations.get(Replaces.class.getName());
        if (mark == null) {
            return null;
        }
        AnnotationValue type = mark.getValue("value");
        return type == null
                ? mark.getValue("name").getString()
                : ((ValueType.Object) type.getJavaClass()).getClassName();
    }
}
