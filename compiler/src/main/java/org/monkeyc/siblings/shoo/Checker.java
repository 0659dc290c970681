package org.monkeyc.siblings.shoo;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.siblings.closure.NestedProgram;
import org.monkeyc.siblings.grammar.Parsed;
import org.monkeyc.siblings.grammar.UnknownNames;
import org.monkeyc.source.Span;

/** Checks and lowers one program. The work is split by subject, and the parts reach each other through this. */
final class Checker {
    final NestedProgram program;
    final NamesInScope names;
    final Types types = new Types(this);
    final Statements statements = new Statements(this);
    final Expressions expressions = new Expressions(this);
    final Assignments assignments = new Assignments(this);
    final Structs structs = new Structs(this);
    final Functions functions;

    private final Diagnostics diagnostics;

    private Checker(Parsed<Statement> parsed, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.program = new NestedProgram(parsed.file());
        this.names = new NamesInScope(this, new UnknownNames(parsed, diagnostics));
        this.functions = new Functions(this, program.topLevel());
    }

    /** The result is meaningless if there are errors. */
    static NestedProgram check(Parsed<Statement> parsed, Diagnostics diagnostics) {
        Checker checker = new Checker(parsed, diagnostics);
        checker.program.defineTopLevel(checker.statements.scope(parsed.statements()));
        return checker.program;
    }

    void report(Diagnostic diagnostic) {
        diagnostics.report(diagnostic);
    }

    /** Reports an error, and gives something to stand for the faulty expression. */
    TypedExpr error(Span span, Message message, Object... arguments) {
        report(Diagnostic.error(span, message, arguments));
        return TypedExpr.ERROR;
    }
}
