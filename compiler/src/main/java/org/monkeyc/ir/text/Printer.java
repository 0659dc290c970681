package org.monkeyc.ir.text;

import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;

/** Prints a program. Each statement that has a line ends in {@code @line}. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();
    private int depth;

    private Printer() {}

    public static String print(Program program) {
        Printer printer = new Printer();
        printer.out.append("initialiser ").append(program.initialiser()).append('\n');
        if (program.main() != null) {
            printer.out.append("main ").append(program.main()).append('\n');
        }
        for (ClassDef definition : program.classes()) {
            printer.definition(definition);
        }
        return printer.out.toString();
    }

    public static String print(FunctionDef function) {
        Printer printer = new Printer();
        printer.function(function);
        return printer.out.toString();
    }

    private void definition(ClassDef definition) {
        ClassType type = definition.type();
        out.append('\n').append(ExprPrinter.lowerCase(type.kind()).replace('_', ' '));
        out.append(' ').append(type);
        if (type.base() != ClassType.OBJECT) {
            out.append(" extends ").append(type.base());
        }
        for (int i = 0; i < type.interfaces().size(); i++) {
            out.append(i == 0 ? " implements " : ", ").append(type.interfaces().get(i));
        }
        out.append(" {\n");
        depth++;
        for (Field field : definition.fields()) {
            indent().append(field.isStatic() ? "global " : "field ").append(field.name());
            out.append(": ").append(ExprPrinter.nameOf(field.type())).append('\n');
        }
        for (FunctionDef function : definition.functions()) {
            function(function);
        }
        depth--;
        out.append("}\n");
    }

    private void function(FunctionDef definition) {
        Function function = definition.function();
        StmtPrinter statements = new StmtPrinter(out, depth);
        indent().append(ExprPrinter.lowerCase(function.kind())).append(' ');
        out.append(function.name()).append('(');
        for (int i = 0; i < definition.parameters().size(); i++) {
            out.append(i == 0 ? "" : ", ");
            statements.exprs.declaration(definition.parameters().get(i));
        }
        out.append("): ").append(ExprPrinter.nameOf(function.result()));
        Stmt.Block body = definition.body();
        if (body != null) {
            statements.block(" ", body, 0);
        }
        out.append('\n');
    }

    private StringBuilder indent() {
        return out.append("  ".repeat(depth));
    }
}
