package org.monkeyc.ir.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Lines;

/** Prints a program. Each statement that has a line ends in {@code @line}. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();
    private ExprPrinter exprs = new ExprPrinter(out);
    private final Map<Label, String> labels = new HashMap<>();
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
        exprs = new ExprPrinter(out);
        labels.clear();
        indent().append(ExprPrinter.lowerCase(function.kind())).append(' ');
        out.append(function.name()).append('(');
        for (int i = 0; i < definition.parameters().size(); i++) {
            out.append(i == 0 ? "" : ", ");
            exprs.declaration(definition.parameters().get(i));
        }
        out.append("): ").append(ExprPrinter.nameOf(function.result()));
        Stmt.Block body = definition.body();
        if (body != null) {
            block(" ", body, 0);
        }
        out.append('\n');
    }

    private void block(String before, Stmt.Block block, int line) {
        out.append(before).append('{');
        endLine(line);
        depth++;
        for (Stmt statement : block.statements()) {
            indent();
            endLine(compound(statement) ? 0 : simple(statement));
        }
        depth--;
        indent().append('}');
    }

    private boolean compound(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            block("", block, 0);
        } else if (statement instanceof Stmt.If branch) {
            branches(branch);
        } else if (statement instanceof Stmt.Loop loop) {
            labels.put(loop.label(), "loop" + (labels.size() + 1));
            exprs.print(labels.get(loop.label()) + ": while ", loop.condition());
            block(" ", loop.body(), loop.line());
            optionalBlock(" step ", loop.step());
        } else if (statement instanceof Stmt.Switch choice) {
            exprs.print("switch ", choice.subject());
            endLine(choice.line());
            indent();
            for (Stmt.Case branch : choice.cases()) {
                exprs.list("case ", branch.keys(), "");
                block(" ", branch.body(), 0);
                out.append(' ');
            }
            block("default ", choice.otherwise(), 0);
        } else if (statement instanceof Stmt.Try attempt) {
            block("try ", attempt.body(), 0);
            for (Stmt.Catch handler : attempt.handlers()) {
                out.append(" catch ");
                exprs.declaration(handler.local());
                block(" ", handler.body(), handler.line());
            }
        } else {
            return false;
        }
        return true;
    }

    /** Keeps a chain of branches at one depth. */
    private void branches(Stmt.If first) {
        Stmt.If branch = first;
        while (true) {
            exprs.print("if ", branch.condition());
            block(" ", branch.then(), branch.line());
            List<Stmt> rest = branch.otherwise().statements();
            if (rest.size() != 1 || !(rest.get(0) instanceof Stmt.If next)) {
                optionalBlock(" else ", branch.otherwise());
                return;
            }
            out.append(" else ");
            branch = next;
        }
    }

    /** Gives the statement's line. */
    private int simple(Stmt statement) {
        if (statement instanceof Stmt.Break jump) {
            out.append("break ").append(labels.get(jump.loop()));
        } else if (statement instanceof Stmt.Continue jump) {
            out.append("continue ").append(labels.get(jump.loop()));
        } else if (statement instanceof Stmt.Return exit) {
            out.append("return");
            Expr value = exit.value();
            if (value != null) {
                exprs.print(" ", value);
            }
        } else if (statement instanceof Stmt.Throw raise) {
            exprs.print("throw ", raise.thrown());
        } else if (statement instanceof Stmt.Construct construct) {
            exprs.list("construct " + construct.constructor().owner() + "(", construct.arguments(), ")");
        } else {
            exprs.step(statement);
        }
        return Lines.of(statement);
    }

    private void optionalBlock(String before, Stmt.Block block) {
        if (!block.statements().isEmpty()) {
            block(before, block, 0);
        }
    }

    private void endLine(int line) {
        out.append(line > 0 ? "  @" + line : "").append('\n');
    }

    private StringBuilder indent() {
        return out.append("  ".repeat(depth));
    }
}
