package org.monkeyc.jvm.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.link.LinkErrors;
import org.monkeyc.jvm.link.Linkage;
import org.monkeyc.jvm.link.LinkedProgram;

/** Makes a program's exports fit for Java to call, by adding constructors, accessors and guards as ordinary IR. */
public final class LibraryExporter {
    private final GlobalsGuard guard;
    private final Set<Function> exportedFunctions;
    private final Set<Field> exportedFields;
    private final List<Function> entryPoints = new ArrayList<>();

    private LibraryExporter(Program.Symbols exports, GlobalsGuard guard) {
        this.guard = guard;
        this.exportedFunctions = new HashSet<>(exports.functions());
        this.exportedFields = new HashSet<>(exports.fields());
    }

    /**
     * Gives null after reporting errors. A program that exports nothing stays as it is.
     *
     * @param dottedPackage the library's Java package; null names it after the main module
     */
    public static @Nullable LinkedProgram export(
            LinkedProgram linked, @Nullable String dottedPackage, ClassPath classPath, Diagnostics diagnostics) {
        Program program = linked.program();
        if (program.exports().classes().isEmpty()) {
            return linked;
        }
        Linkage linkage = linked.linkage();
        LinkErrors faults = new LinkErrors(diagnostics);
        ClassType module = program.initialiser().owner();
        if (dottedPackage != null && !JavaIdentifiers.isPackage(dottedPackage)) {
            faults.report(Diagnostic.error(null, LinkMessage.BAD_JAVA_PACKAGE, dottedPackage));
        }
        String javaPackage =
                dottedPackage == null ? JavaIdentifiers.packageOf(module.module()) : dottedPackage.replace('.', '/');
        GlobalsGuard guard = new GlobalsGuard(javaPackage);
        Program opened = new LibraryExporter(program.exports(), guard).addEntryPoints(program);
        Map<Object, String> names = ExportedNames.assign(opened, javaPackage, linkage, faults);
        names.put(program.initialiser(), GlobalsGuard.INITIALISER);
        guard.define(javaPackage + "/" + ExportedNames.moduleClass(module), classPath);
        return faults.any()
                ? null
                : new LinkedProgram(opened, linkage.forLibrary(javaPackage, names, guard.functions()));
    }

    private Program addEntryPoints(Program program) {
        List<ClassDef> classes =
                program.classes().stream().map(this::addEntryPoints).toList();
        List<Field> instanceFields = program.exports().fields().stream()
                .filter(field -> !field.isStatic())
                .toList();
        Program.Symbols exports =
                new Program.Symbols(program.exports().classes(), List.copyOf(entryPoints), instanceFields);
        return new Program(classes, program.foreigns(), program.initialiser(), null, exports)
                .withForeignFunctions(guard.functions().keySet());
    }

    private ClassDef addEntryPoints(ClassDef definition) {
        List<FunctionDef> functions = new ArrayList<>();
        for (FunctionDef code : definition.functions()) {
            if (!exportedFunctions.contains(code.function())) {
                functions.add(code);
            } else if (code.function().intrinsic() == Intrinsic.FINISH_OBJECT) {
                functions.add(code);
                functions.add(entryPoint(constructor(code, allocator(definition))));
            } else {
                functions.add(entryPoint(code));
            }
        }
        for (Field field : definition.fields()) {
            if (field.isStatic() && exportedFields.contains(field)) {
                functions.add(entryPoint(getter(field)));
                functions.add(entryPoint(setter(field)));
            }
        }
        return new ClassDef(definition.type(), definition.fields(), functions);
    }

    /** A method need not wait for the globals, because its object's constructor has. */
    private FunctionDef entryPoint(FunctionDef code) {
        entryPoints.add(code.function());
        Stmt.Block body = code.body();
        if (body == null) {
            return code;
        }
        List<Stmt> statements = new ArrayList<>();
        if (code.function().kind() != Function.Kind.METHOD) {
            statements.add(guard.enter());
        }
        for (Local parameter : code.parameters()) {
            if (parameter.type() == Primitive.STRING || parameter.type() instanceof ArrayType) {
                statements.add(guard.replaceNull(parameter));
            }
        }
        statements.addAll(body.statements());
        return new FunctionDef(code.function(), code.parameters(), new Stmt.Block(statements));
    }

    private static Function allocator(ClassDef definition) {
        return definition.functions().stream()
                .map(FunctionDef::function)
                .filter(function -> function.kind() == Function.Kind.CONSTRUCTOR)
                .findFirst()
                .orElseThrow();
    }

    private static FunctionDef constructor(FunctionDef finisher, Function allocator) {
        Function finish = finisher.function();
        List<Local> parameters = finisher.parameters().stream()
                .map(parameter -> new Local(parameter.name(), parameter.type()))
                .toList();
        List<Type> types = finish.parameters().subList(1, parameters.size());
        List<Expr> arguments = parameters.stream().<Expr>map(Expr.GetLocal::new).toList();
        return new FunctionDef(
                new Function(
                        Function.Kind.CONSTRUCTOR,
                        finish.owner(),
                        finish.name(),
                        types,
                        Primitive.VOID,
                        finish.span(),
                        null),
                parameters,
                Stmt.Block.of(
                        new Stmt.Construct(allocator, List.of(), 0),
                        new Stmt.Evaluate(new Expr.Call(finish, arguments, 0), 0)));
    }

    private static FunctionDef getter(Field global) {
        Stmt body = new Stmt.Return(new Expr.GetGlobal(global), 0);
        return new FunctionDef(accessor(global, List.of(), global.type()), List.of(), Stmt.Block.of(body));
    }

    private static FunctionDef setter(Field global) {
        Local value = new Local("value", global.type());
        Stmt body = new Stmt.SetGlobal(global, new Expr.GetLocal(value), 0);
        return new FunctionDef(
                accessor(global, List.of(global.type()), Primitive.VOID), List.of(value), Stmt.Block.of(body));
    }

    private static Function accessor(Field global, List<Type> parameters, Type result) {
        return new Function(
                Function.Kind.STATIC, global.owner(), global.name(), parameters, result, global.span(), null);
    }
}
