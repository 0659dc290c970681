package org.monkeyc.siblings.dynamic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.UntypedMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.UnaryOp;
import org.monkeyc.siblings.closure.NestedProgram;
import org.monkeyc.siblings.grammar.Parsed;
import org.monkeyc.siblings.grammar.UnknownNames;
import org.monkeyc.source.Span;

/** Turns {@link Node}s into {@link Term}s, and reports unknown names and misplaced jumps. */
final class Resolver {
    private final LanguageRules rules;
    private final Diagnostics diagnostics;
    private final UnknownNames unknownNames;
    private final Scopes scopes;
    private final Set<Label> brokenLoops = new HashSet<>();
    private Lambda current;
    private @Nullable Label loop;

    private Resolver(Lambda program, Parsed<Node> parsed, LanguageRules rules, Diagnostics diagnostics) {
        this.current = program;
        this.rules = rules;
        this.diagnostics = diagnostics;
        this.unknownNames = new UnknownNames(parsed, diagnostics);
        this.scopes = new Scopes(rules);
    }

    static Lambda resolve(Parsed<Node> parsed, LanguageRules rules, Diagnostics diagnostics) {
        Span start = new Span(parsed.file(), 0, 0);
        Lambda program = new Lambda(null, NestedProgram.TOP_LEVEL, start, List.of());
        program.define(new Resolver(program, parsed, rules, diagnostics).scope(List.of(), parsed.statements()));
        return program;
    }

    private Term scope(List<Variable> parameters, List<Node> statements) {
        scopes.open();
        for (Variable parameter : parameters) {
            scopes.add(parameter);
            scopes.bind(parameter);
        }
        List<Variable> variables = new ArrayList<>();
        declareBindings(statements, variables);
        Term block = new Term.Block(variables, statements(statements));
        scopes.close();
        return block;
    }

    private void declareBindings(List<Node> nodes, List<Variable> variables) {
        for (Node node : nodes) {
            if (node instanceof Node.Bind && !scopes.hasInnermost(node.span().text())) {
                Variable variable = new Variable(node.span().text(), current);
                scopes.add(variable);
                variables.add(variable);
            }
            if (!(node instanceof Node.Block block && block.isScope())) {
                declareBindings(node.parts(), variables);
            }
        }
    }

    private List<Term> statements(List<Node> nodes) {
        List<Term> terms = new ArrayList<>();
        int promisedUpTo = 0;
        for (int i = 0; i < nodes.size(); i++) {
            // Nothing is called within a run of plain definitions, so its functions can count on each other.
            promisedUpTo = Math.max(promisedUpTo, i);
            while (promisedUpTo < nodes.size() && isPlainDefinition(nodes.get(promisedUpTo))) {
                scopes.promise(scopes.innermost(nodes.get(promisedUpTo++).span().text()));
            }
            try {
                terms.add(term(nodes.get(i)));
            } catch (RuntimeException e) {
                throw CompilerBug.at(nodes.get(i).span(), e);
            }
        }
        return terms;
    }

    private static boolean isPlainDefinition(Node node) {
        return node instanceof Node.Bind bind
                && (bind.value() instanceof Node.Fn || bind.value() instanceof Node.Literal);
    }

    private List<Term> terms(List<Node> nodes) {
        List<Term> terms = new ArrayList<>();
        for (Node node : nodes) {
            terms.add(term(node));
        }
        return terms;
    }

    private Term term(Node node) {
        int line = node.span().line();
        return switch (node.kind()) {
            case LITERAL -> new Term.Literal(((Node.Literal) node).value());
            case NAME -> read(node.span());
            case BINARY -> binary((Node.Binary) node);
            case UNARY -> unary((Node.Unary) node);
            case CALL -> call((Node.Call) node);
            case INDEX -> new Term.Apply(RuntimeSymbols.INDEX, terms(node.parts()), line);
            case ARRAY_OF -> new Term.Apply(RuntimeSymbols.ARRAY_OF, terms(node.parts()), line);
            case HASH_OF -> hash(node.parts(), line);
            case FN -> closure((Node.Fn) node, null);
            case BIND -> bind((Node.Bind) node);
            case UPDATE -> update((Node.Update) node);
            case BLOCK -> block((Node.Block) node);
            case IF -> branch((Node.If) node);
            case WHILE -> loop((Node.While) node);
            case JUMP -> jump((Node.Jump) node);
            case RETURN -> new Term.Return(term(((Node.Return) node).value()), line);
            case ECHO -> new Term.Apply(RuntimeSymbols.ECHO, terms(node.parts()), line);
        };
    }

    private Term binary(Node.Binary binary) {
        int line = binary.span().line();
        return new Term.Binary(binary.op(), binary.span().text(), term(binary.left()), term(binary.right()), line);
    }

    private Term block(Node.Block block) {
        return block.isScope() ? scope(List.of(), block.parts()) : new Term.Block(List.of(), statements(block.parts()));
    }

    private Term read(Span span) {
        String name = span.text();
        int line = span.line();
        Scopes.Meaning meaning = scopes.find(name, current);
        List<Variable> variables = meaning.variables();
        int unsure = meaning.isSure() ? variables.size() - 1 : variables.size();
        Term term = meaning.isSure() ? new Term.Get(variables.get(unsure), line) : unbound(span, meaning);
        for (int i = unsure - 1; i >= 0; i--) {
            term = new Term.If(variables.get(i).test(), new Term.Get(variables.get(i), line), term, line);
        }
        return term;
    }

    /** What a name gives when none of its variables is bound. */
    private Term unbound(Span span, Scopes.Meaning meaning) {
        List<Term> name = List.of(new Term.Literal(Expr.Constant.of(span.text())));
        if (rules.builtin(span.text()) != null) {
            return new Term.Apply(RuntimeSymbols.BUILTIN_VALUE, name, span.line());
        }
        if (!meaning.isVisible()) {
            reportUnknown(span);
        }
        return rules.strict() ? new Term.Apply(RuntimeSymbols.UNBOUND, name, span.line()) : Term.Literal.NULL;
    }

    private void reportUnknown(Span span) {
        if (!unknownNames.isNews(span)) {
            return;
        }
        if (scopes.isBoundAnywhere(span.text())) {
            diagnostics.report(Diagnostic.error(span, UntypedMessage.USED_BEFORE_BINDING, span.text()));
            return;
        }
        List<String> names = scopes.visibleNames(current);
        for (Function builtin : rules.builtins()) {
            names.add(builtin.name());
        }
        unknownNames.report(span, "name", names);
    }

    private Term bind(Node.Bind bind) {
        String name = bind.span().text();
        Term value = bind.value() instanceof Node.Fn literal ? closure(literal, name) : term(bind.value());
        Variable variable = scopes.innermost(name);
        scopes.bind(variable);
        return new Term.Set(variable, value, bind.span().line());
    }

    private Term update(Node.Update update) {
        int line = update.span().line();
        Term value = term(update.value());
        List<Variable> variables = scopes.find(update.span().text(), current).variables();
        if (variables.size() <= 1) {
            // With no variable at all, the value's own read of the name traps.
            return variables.isEmpty() ? value : new Term.Set(variables.get(0), value, line);
        }
        Variable held = new Variable("", current);
        Term get = new Term.Get(held, line);
        Term store = new Term.Set(variables.get(variables.size() - 1), get, line);
        for (int i = variables.size() - 2; i >= 0; i--) {
            store = new Term.If(variables.get(i).test(), new Term.Set(variables.get(i), get, line), store, line);
        }
        return new Term.Block(List.of(held), List.of(new Term.Set(held, value, line), store));
    }

    private Term closure(Node.Fn literal, @Nullable String name) {
        Lambda outer = current;
        Label outerLoop = loop;
        Lambda lambda = new Lambda(outer, name == null ? "fn" : name, literal.span(), literal.parameters());
        if (rules.strict()) {
            checkDistinct(literal.parameters());
        }
        current = lambda;
        loop = null;
        int mark = scopes.mark();
        scopes.open();
        if (name != null && rules.functionsNameThemselves()) {
            scopes.add(lambda.self());
            scopes.bind(lambda.self());
        }
        lambda.define(scope(lambda.parameters(), literal.body().parts()));
        scopes.close();
        scopes.undo(mark);
        current = outer;
        loop = outerLoop;
        return new Term.Closure(lambda, literal.span().line());
    }

    private void checkDistinct(List<Span> parameters) {
        Set<String> names = new HashSet<>();
        for (Span parameter : parameters) {
            if (!names.add(parameter.text())) {
                diagnostics.report(Diagnostic.error(parameter, UntypedMessage.REPEATED_PARAMETER, parameter.text()));
            }
        }
    }

    private Term call(Node.Call call) {
        int line = call.span().line();
        if (call.callee() instanceof Node.Name name) {
            Function builtin = rules.builtin(name.span().text());
            if (builtin != null
                    && scopes.find(builtin.name(), current).variables().isEmpty()
                    && RuntimeSymbols.accepts(builtin, call.arguments().size())) {
                return new Term.Apply(builtin, terms(call.arguments()), line);
            }
        }
        return new Term.Call(terms(call.parts()), line);
    }

    private Term hash(List<Node> pairs, int line) {
        List<Term> terms = terms(pairs);
        for (int i = 0; i < terms.size(); i += 2) {
            if (!(pairs.get(i) instanceof Node.Literal)) {
                int keyLine = pairs.get(i).span().line();
                terms.set(i, new Term.Apply(RuntimeSymbols.KEY, List.of(terms.get(i)), keyLine));
            }
        }
        return new Term.Apply(RuntimeSymbols.HASH_OF, terms, line);
    }

    private Term unary(Node.Unary unary) {
        int line = unary.span().line();
        String complaint = "cannot apply '" + unary.span().text() + "' to {}";
        Term operand = unary.op() == UnaryOp.NOT
                ? truth(unary.operand(), complaint, line)
                : new Term.Require(Primitive.INT64, term(unary.operand()), complaint, line);
        return new Term.Unary(unary.op(), operand, line);
    }

    private Term condition(Node node, int line) {
        return truth(node, "a condition must be a boolean, not {}", line);
    }

    private Term truth(Node node, String complaint, int line) {
        return rules.strict()
                ? new Term.Require(Primitive.BOOL, term(node), complaint, line)
                : new Term.Apply(RuntimeSymbols.IS_TRUTHY, List.of(term(node)), line);
    }

    private Term branch(Node.If branch) {
        int line = branch.span().line();
        Term condition = condition(branch.condition(), line);
        int mark = scopes.mark();
        Term then = term(branch.then());
        Set<Variable> boundInBoth = scopes.undo(mark);
        Term otherwise = term(branch.otherwise());
        boundInBoth.retainAll(scopes.undo(mark));
        for (Variable variable : boundInBoth) {
            scopes.bind(variable);
        }
        return new Term.If(condition, then, otherwise, line);
    }

    private Term loop(Node.While repetition) {
        int line = repetition.span().line();
        Label outer = loop;
        Label label = new Label();
        scopes.enterLoop(current);
        Term condition = condition(repetition.condition(), line);
        int mark = scopes.mark();
        loop = label;
        Term body = term(repetition.body());
        loop = outer;
        scopes.undo(mark);
        scopes.leaveLoop();
        boolean isEndless = !brokenLoops.contains(label)
                && repetition.condition() instanceof Node.Literal test
                && Boolean.TRUE.equals(test.value().value());
        return new Term.While(label, condition, body, isEndless, line);
    }

    private Term jump(Node.Jump jump) {
        if (loop == null) {
            diagnostics.report(Diagnostic.error(
                    jump.span(), UntypedMessage.JUMP_OUTSIDE_LOOP, jump.span().text()));
            return Term.Literal.NULL;
        }
        if (jump.isBreak()) {
            brokenLoops.add(loop);
        }
        return new Term.Jump(loop, jump.isBreak(), jump.span().line());
    }
}
