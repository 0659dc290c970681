package org.monkeyc.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Lines are those of the function's file; 0 means none. Statements that nothing can reach are legal. */
public sealed interface Stmt {
    /** Runs statements in order, and ends the life of the locals that they declare. */
    record Block(List<Stmt> statements) implements Stmt {
        public static final Block EMPTY = new Block(List.of());

        public static Block of(Stmt... statements) {
            return new Block(List.of(statements));
        }
    }

    /** Starts the life of a local. Each local is declared once. */
    record Declare(Local local, Expr value, int line) implements Stmt {}

    /** Assigns to a local. */
    record SetLocal(Local local, Expr value, int line) implements Stmt {}

    /** Assigns to a static field. */
    record SetGlobal(Field field, Expr value, int line) implements Stmt {}

    /** Assigns to a field. A null object traps after the value has been evaluated. */
    record SetField(Expr object, Field field, Expr value, int line) implements Stmt {}

    /** Assigns to an array element. A bad index traps after the value has been evaluated. */
    record SetElement(Expr array, Expr index, Expr value, int line) implements Stmt {}

    /** Evaluates for the effects, and drops any value. */
    record Evaluate(Expr expr, int line) implements Stmt {}

    /**
     * In a constructor, runs a constructor of the base class or another of the same class. Before it, the receiver may
     * be used only to assign the fields that its own class declares.
     */
    record Construct(Function constructor, List<Expr> arguments, int line) implements Stmt {}

    /** Runs one of two blocks. */
    record If(Expr condition, Block then, Block otherwise, int line) implements Stmt {}

    /** While the condition holds, runs the body and then the step, which cannot see the body's locals. */
    record Loop(Label label, Expr condition, Block body, Block step, int line) implements Stmt {}

    /** Leaves an enclosing loop, from its body or its step. */
    record Break(Label loop, int line) implements Stmt {}

    /** Goes from the body of an enclosing loop to its step. */
    record Continue(Label loop, int line) implements Stmt {}

    /** Runs the one case that has the INT32 or STRING subject among its keys. No key occurs twice. */
    record Switch(Expr subject, List<Case> cases, Block otherwise, int line) implements Stmt {}

    /** A branch of a {@link Switch}. */
    record Case(List<Expr.Constant> keys, Block body) {}

    /** Leaves the function; without a value if its result is void. */
    record Return(@Nullable Expr value, int line) implements Stmt {}

    /** Throws a {@link ClassType#THROWABLE}. Null traps. */
    record Throw(Expr thrown, int line) implements Stmt {}

    /** Offers what the body throws to each handler in turn. Traps are never caught. */
    record Try(Block body, List<Catch> handlers) implements Stmt {}

    /** Takes what fits the type of its local, which it declares. */
    record Catch(Local local, Block body, int line) {}
}
