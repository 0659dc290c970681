package org.monkeyc.ir.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Flow;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.StmtVisitor;
import org.monkeyc.ir.Type;

/** Checks the statements of one function: their types, scopes and jumps. */
final class StatementRules implements StmtVisitor {
    private final Verifier verifier;
    private final FunctionDef definition;
    private final ExprRules exprs = new ExprRules(this);
    private final Set<Local> declared = new HashSet<>();
    private final Set<Local> visible = new HashSet<>();
    private final List<Local> scopes = new ArrayList<>();
    private Set<Label> breakable = new HashSet<>();
    private Set<Label> continuable = new HashSet<>();
    private boolean isUnmade;
    private int nesting;
    private int sequenceDepth;
    private int line;

    StatementRules(Verifier verifier, FunctionDef definition) {
        this.verifier = verifier;
        this.definition = definition;
    }

    void check() {
        Stmt.Block body = definition.body();
        for (Local parameter : definition.parameters()) {
            declare(parameter);
        }
        if (body != null) {
            isUnmade = function().kind() == Function.Kind.CONSTRUCTOR;
            check(body);
            require(!isUnmade, "the constructor runs no other");
            require(function().result() == Primitive.VOID || !Flow.completes(body), "control runs off the end");
        }
    }

    Function function() {
        return definition.function();
    }

    boolean isReceiver(Expr expr) {
        return expr instanceof Expr.GetLocal get
                && function().kind() != Function.Kind.STATIC
                && get.local() == definition.parameters().get(0);
    }

    void use(Expr.GetLocal get) {
        if (!visible.contains(get.local())) {
            throw fault("the local '" + get.local() + "' is not in scope");
        }
        require(!isUnmade || !isReceiver(get), "the receiver is used before its base is made");
    }

    void requireKnown(Object symbol) {
        if (!verifier.knows(symbol)) {
            throw fault(symbol + " is neither defined nor among the foreign symbols");
        }
    }

    void require(boolean holds, String fault) {
        if (!holds) {
            throw fault(fault);
        }
    }

    IllegalStateException fault(String text) {
        String file = function().owner().span().file().name();
        return new IllegalStateException("invalid IR in " + function() + " (" + file + ":" + line + "): " + text);
    }

    void checkSequence(Expr.Sequence sequence) {
        int scope = scopes.size();
        Set<Label> outerBreakable = breakable;
        Set<Label> outerContinuable = continuable;
        breakable = new HashSet<>();
        continuable = new HashSet<>();
        sequenceDepth++;
        for (Stmt step : sequence.steps()) {
            check(step);
        }
        sequenceDepth--;
        breakable = outerBreakable;
        continuable = outerContinuable;
        exprs.check(sequence.result());
        closeScope(scope);
    }

    private void check(Stmt statement) {
        line = statement.line() == 0 ? line : statement.line();
        require(sequenceDepth == 0 || isStep(statement), "a sequence may not return, throw, catch or construct");
        statement.accept(this);
    }

    private void checkNested(Stmt.Block block) {
        nesting++;
        check(block);
        nesting--;
    }

    private static boolean isStep(Stmt statement) {
        return switch (statement.kind()) {
            case DECLARE,
                    SET_LOCAL,
                    SET_GLOBAL,
                    SET_FIELD,
                    SET_ELEMENT,
                    EVALUATE,
                    BLOCK,
                    IF,
                    LOOP,
                    BREAK,
                    CONTINUE,
                    SWITCH -> true;
            case CONSTRUCT, RETURN, THROW, TRY -> false;
        };
    }

    @Override
    public void visitBlock(Stmt.Block block) {
        int scope = scopes.size();
        for (Stmt inner : block.statements()) {
            check(inner);
        }
        closeScope(scope);
    }

    @Override
    public void visitDeclare(Stmt.Declare declare) {
        exprs.check(declare.value(), declare.local().type());
        declare(declare.local());
    }

    @Override
    public void visitSetLocal(Stmt.SetLocal set) {
        Expr.GetLocal target = new Expr.GetLocal(set.local());
        require(!isReceiver(target), "the receiver is assigned");
        assign(target, set.value());
    }

    @Override
    public void visitSetGlobal(Stmt.SetGlobal set) {
        assign(new Expr.GetGlobal(set.field()), set.value());
    }

    @Override
    public void visitSetField(Stmt.SetField set) {
        boolean wasUnmade = isUnmade;
        isUnmade &=
                !(isReceiver(set.object()) && set.field().owner() == function().owner());
        exprs.check(new Expr.GetField(set.object(), set.field(), 0));
        isUnmade = wasUnmade;
        exprs.check(set.value(), set.field().type());
    }

    @Override
    public void visitSetElement(Stmt.SetElement set) {
        require(set.array().type() instanceof ArrayType, "only an array has elements to assign");
        assign(new Expr.GetElement(set.array(), set.index(), 0), set.value());
    }

    @Override
    public void visitEvaluate(Stmt.Evaluate evaluate) {
        exprs.check(evaluate.expr());
    }

    @Override
    public void visitConstruct(Stmt.Construct construct) {
        Function other = construct.constructor();
        ClassType owner = function().owner();
        require(isUnmade && nesting == 0, "a construct is repeated, nested, or outside a constructor");
        require(other.owner() == owner || other.owner() == owner.base(), "a construct makes an unrelated class");
        exprs.checkConstructorCall(other, construct.arguments());
        isUnmade = false;
    }

    @Override
    public void visitIf(Stmt.If branch) {
        exprs.check(branch.condition(), Primitive.BOOL);
        checkNested(branch.then());
        checkNested(branch.otherwise());
    }

    @Override
    public void visitLoop(Stmt.Loop loop) {
        exprs.check(loop.condition(), Primitive.BOOL);
        require(breakable.add(loop.label()), "nested loops share a label");
        continuable.add(loop.label());
        checkNested(loop.body());
        continuable.remove(loop.label());
        checkNested(loop.step());
        breakable.remove(loop.label());
    }

    @Override
    public void visitBreak(Stmt.Break jump) {
        require(breakable.contains(jump.loop()), "a break is outside its loop");
    }

    @Override
    public void visitContinue(Stmt.Continue jump) {
        require(continuable.contains(jump.loop()), "a continue is outside the body of its loop");
    }

    @Override
    public void visitSwitch(Stmt.Switch choice) {
        Type type = choice.subject().type();
        require(type == Primitive.INT32 || type == Primitive.STRING, "a switch is on neither an int32 nor a string");
        exprs.check(choice.subject());
        Set<Object> keys = new HashSet<>();
        for (Stmt.Case branch : choice.cases()) {
            for (Expr.Constant key : branch.keys()) {
                exprs.check(key, type);
                require(keys.add(key.value()), "a switch repeats a key");
            }
            checkNested(branch.body());
        }
        checkNested(choice.otherwise());
    }

    @Override
    public void visitReturn(Stmt.Return exit) {
        Expr value = exit.value();
        require(!isUnmade, "the constructor returns before its base is made");
        require((value == null) == (function().result() == Primitive.VOID), "a return does not fit the result");
        if (value != null) {
            exprs.check(value, function().result());
        }
    }

    @Override
    public void visitThrow(Stmt.Throw raise) {
        exprs.check(raise.thrown(), ClassType.THROWABLE);
    }

    @Override
    public void visitTry(Stmt.Try attempt) {
        checkNested(attempt.body());
        for (Stmt.Catch handler : attempt.handlers()) {
            require(handler.local().type().isSubtypeOf(ClassType.THROWABLE), "a handler takes no throwable");
            int scope = scopes.size();
            declare(handler.local());
            checkNested(handler.body());
            closeScope(scope);
        }
    }

    private void assign(Expr target, Expr value) {
        exprs.check(target);
        exprs.check(value, target.type());
    }

    private void declare(Local local) {
        requireKnown(local.type());
        if (local.type() == Primitive.VOID || !declared.add(local)) {
            throw fault("the local '" + local + "' is void or is declared twice");
        }
        visible.add(local);
        scopes.add(local);
    }

    private void closeScope(int scope) {
        while (scopes.size() > scope) {
            visible.remove(scopes.remove(scopes.size() - 1));
        }
    }
}
