package org.monkeyc.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Lines are those of the function's file; 0 means none. Statements that nothing can reach are legal. */
public sealed interface Stmt {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        BLOCK,
        DECLARE,
        SET_LOCAL,
        SET_GLOBAL,
        SET_FIELD,
        SET_ELEMENT,
        EVALUATE,
        CONSTRUCT,
        IF,
        LOOP,
        BREAK,
        CONTINUE,
        SWITCH,
        RETURN,
        THROW,
        TRY
    }

    Kind kind();

    void accept(StmtVisitor visitor);

    /** The source line; 0 if it has none. */
    default int line() {
        return 0;
    }

    /** Runs statements in order, and ends the life of the locals that they declare. */
    record Block(List<Stmt> statements) implements Stmt {
        public static final Block EMPTY = new Block(List.of());

        public static Block of(Stmt... statements) {
            return new Block(List.of(statements));
        }

        @Override
        public Kind kind() {
            return Kind.BLOCK;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitBlock(this);
        }
    }

    /** Starts the life of a local. Each local is declared once. */
    record Declare(Local local, Expr value, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.DECLARE;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitDeclare(this);
        }
    }

    /** Assigns to a local. */
    record SetLocal(Local local, Expr value, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.SET_LOCAL;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitSetLocal(this);
        }
    }

    /** Assigns to a static field. */
    record SetGlobal(Field field, Expr value, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.SET_GLOBAL;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitSetGlobal(this);
        }
    }

    /** Assigns to a field. A null object traps after the value has been evaluated. */
    record SetField(Expr object, Field field, Expr value, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.SET_FIELD;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitSetField(this);
        }
    }

    /** Assigns to an array element. A bad index traps after the value has been evaluated. */
    record SetElement(Expr array, Expr index, Expr value, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.SET_ELEMENT;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitSetElement(this);
        }
    }

    /** Evaluates for the effects, and drops any value. */
    record Evaluate(Expr expr, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.EVALUATE;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitEvaluate(this);
        }
    }

    /**
     * In a constructor, runs a constructor of the base class or another of the same class. Before it, the receiver may
     * be used only to assign the fields that its own class declares.
     */
    record Construct(Function constructor, List<Expr> arguments, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.CONSTRUCT;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitConstruct(this);
        }
    }

    /** Runs one of two blocks. */
    record If(Expr condition, Block then, Block otherwise, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.IF;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitIf(this);
        }
    }

    /** While the condition holds, runs the body and then the step, which cannot see the body's locals. */
    record Loop(Label label, Expr condition, Block body, Block step, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.LOOP;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitLoop(this);
        }
    }

    /** Leaves an enclosing loop, from its body or its step. */
    record Break(Label loop, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.BREAK;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitBreak(this);
        }
    }

    /** Goes from the body of an enclosing loop to its step. */
    record Continue(Label loop, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.CONTINUE;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitContinue(this);
        }
    }

    /** Runs the one case that has the INT32 or STRING subject among its keys. No key occurs twice. */
    record Switch(Expr subject, List<Case> cases, Block otherwise, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.SWITCH;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitSwitch(this);
        }
    }

    /** A branch of a {@link Switch}. */
    record Case(List<Expr.Constant> keys, Block body) {}

    /** Leaves the function; without a value if its result is void. */
    record Return(@Nullable Expr value, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.RETURN;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitReturn(this);
        }
    }

    /** Throws a {@link ClassType#THROWABLE}. Null traps. */
    record Throw(Expr thrown, int line) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.THROW;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitThrow(this);
        }
    }

    /** Offers what the body throws to each handler in turn. Traps are never caught. */
    record Try(Block body, List<Catch> handlers) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.TRY;
        }

        @Override
        public void accept(StmtVisitor visitor) {
            visitor.visitTry(this);
        }
    }

    /** Takes what fits the type of its local, which it declares. */
    record Catch(Local local, Block body, int line) {}
}
