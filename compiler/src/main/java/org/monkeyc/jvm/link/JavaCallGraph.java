package org.monkeyc.jvm.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Which methods of some classes call which, as their code names them, and the strings that each one loads. */
final class JavaCallGraph {
    private record Method(String owner, String signature) {}

    private record Code(List<Method> callees, List<String> strings) {}

    private final Map<Method, Code> methods = new HashMap<>();
    private final Map<String, String> superclasses = new HashMap<>();

    JavaCallGraph(Collection<byte[]> classFiles) {
        for (byte[] classFile : classFiles) {
            ClassReader reader = new ClassReader(classFile);
            superclasses.put(reader.getClassName(), reader.getSuperName());
            reader.accept(new Methods(reader.getClassName()), ClassReader.SKIP_DEBUG);
        }
    }

    /** The nearest of some strings that a method loads, itself or through its calls. */
    @Nullable
    String firstLoaded(JavaMember start, Set<String> wanted) {
        Deque<Method> pending = new ArrayDeque<>(List.of(new Method(start.owner(), start.name() + start.descriptor())));
        Set<Method> seen = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            Code code = codeOf(pending.remove());
            if (code == null) {
                continue;
            }
            for (String string : code.strings()) {
                if (wanted.contains(string)) {
                    return string;
                }
            }
            code.callees().stream().filter(seen::add).forEach(pending::add);
        }
        return null;
    }

    private @Nullable Code codeOf(Method method) {
        Code own = methods.get(method);
        String superclass = superclasses.get(method.owner());
        return own != null || superclass == null ? own : codeOf(new Method(superclass, method.signature()));
    }

    private final class Methods extends ClassVisitor {
        private final String owner;

        Methods(String owner) {
            super(Opcodes.ASM9);
            this.owner = owner;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] exceptions) {
            Code code = new Code(new ArrayList<>(), new ArrayList<>());
            methods.put(new Method(owner, name + descriptor), code);
            return new MethodVisitor(Opcodes.ASM9) {
                @Override
                public void visitMethodInsn(int opcode, String type, String callee, String form, boolean isInterface) {
                    code.callees().add(new Method(type, callee + form));
                }

                @Override
                public void visitLdcInsn(Object value) {
                    if (value instanceof String string) {
                        code.strings().add(string);
                    }
                }
            };
        }
    }
}
