package org.monkeyc.jvm;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.verify.Verifier;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.javac.AndroidCuts;
import org.monkeyc.jvm.link.LinkedProgram;
import org.monkeyc.jvm.link.Linker;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** A program put together by hand, in one module, whose static functions a test can then call. */
final class Assembly {
    final ClassType module = ClassType.module("sample", new SourceFile("sample.monkey", ""));
    final Span span = module.span();

    private final List<ClassDef> classes = new ArrayList<>();
    private final List<Field> globals = new ArrayList<>();
    private final List<FunctionDef> functions = new ArrayList<>();
    private final List<Function> foreigns = new ArrayList<>();
    private final Function initialiser = function("initialise", Primitive.VOID, List.of());

    Function function(String name, Type result, List<Local> parameters, Stmt... body) {
        List<Type> types = parameters.stream().map(Local::type).toList();
        Function function = new Function(Function.Kind.STATIC, module, name, types, result, span, null);
        functions.add(new FunctionDef(function, parameters, Stmt.Block.of(body)));
        return function;
    }

    Field global(String name, Type type) {
        Field field = new Field(module, name, type, true, span, null);
        globals.add(field);
        return field;
    }

    /** A class with one constructor for each of the given bodies, none of which takes parameters. */
    List<Function> classWith(String name, ClassType base, List<Stmt> constructorBodies) {
        ClassType type = new ClassType(ClassType.Kind.CLASS, "sample", name, base, List.of(), span, null);
        Function inherited = Function.foreignConstructor(base, List.of(), span);
        foreigns.add(inherited);
        List<FunctionDef> constructors = new ArrayList<>();
        for (Stmt body : constructorBodies) {
            constructors.add(new FunctionDef(
                    new Function(Function.Kind.CONSTRUCTOR, type, "New", List.of(), Primitive.VOID, span, null),
                    List.of(new Local("Self", type)),
                    Stmt.Block.of(new Stmt.Construct(inherited, List.of(), 1), body)));
        }
        classes.add(new ClassDef(type, List.of(), constructors));
        return constructors.stream().map(FunctionDef::function).toList();
    }

    Program program() {
        List<ClassDef> all = new ArrayList<>(classes);
        all.add(new ClassDef(module, globals, functions));
        Program.Symbols symbols = new Program.Symbols(List.of(), foreigns, List.of());
        return new Program(all, symbols, initialiser, initialiser, Program.Symbols.NONE);
    }

    ClassFiles generate(int methodLimit) {
        Program program = program();
        Verifier.verify(program);
        Diagnostics diagnostics = new Diagnostics();
        try (ClassPath path = ClassPath.open(List.of(), List.of(), new SourceFiles(), diagnostics)) {
            LinkedProgram linked = Objects.requireNonNull(Linker.link(program, path, new AndroidCuts(), diagnostics));
            return Objects.requireNonNull(
                    Backend.generate(linked.program(), linked.linkage(), diagnostics, methodLimit));
        }
    }

    Loaded load(int methodLimit) {
        return new Loaded(generate(methodLimit));
    }

    /** The generated classes, which the JVM verifies as it loads them. */
    static final class Loaded extends ClassLoader {
        private final ClassFiles files;

        Loaded(ClassFiles files) {
            super(Assembly.class.getClassLoader());
            this.files = files;
        }

        /** Gives the function's result, or the class of what it throws. */
        Object call(String name, Object... arguments) throws ReflectiveOperationException {
            for (Method method : loadClass("monkey.sample_module").getMethods()) {
                boolean isPiece =
                        Arrays.stream(method.getParameterTypes()).anyMatch(type -> type.getClassLoader() == this);
                if (method.getName().equals(name) && !isPiece) {
                    try {
                        return method.invoke(null, arguments);
                    } catch (InvocationTargetException e) {
                        return e.getTargetException().getClass();
                    }
                }
            }
            throw new NoSuchMethodException(name);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = files.classes().get(name.replace('.', '/'));
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
