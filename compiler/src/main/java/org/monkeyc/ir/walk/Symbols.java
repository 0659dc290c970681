package org.monkeyc.ir.walk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;

/** The symbols that a node names itself, apart from its children. An analysis that must miss no use asks here. */
public final class Symbols {
    private Symbols() {}

    /** What it calls, constructors included. */
    public static @Nullable Function function(Expr expr) {
        return switch (expr.kind()) {
            case CALL -> ((Expr.Call) expr).function();
            case CALL_SUPER -> ((Expr.CallSuper) expr).function();
            case NEW -> ((Expr.New) expr).constructor();
            case CONSTANT,
                    GET_LOCAL,
                    GET_GLOBAL,
                    GET_FIELD,
                    GET_ELEMENT,
                    LENGTH,
                    UNARY,
                    BINARY,
                    CONCAT,
                    CONVERT,
                    CODE_TO_STRING,
                    CAST,
                    TRY_CAST,
                    INSTANCE_OF,
                    NEW_ARRAY,
                    ARRAY_OF,
                    RESIZE,
                    SLICE,
                    CONDITIONAL,
                    SEQUENCE -> null;
        };
    }

    public static @Nullable Function function(Stmt statement) {
        return switch (statement.kind()) {
            case CONSTRUCT -> ((Stmt.Construct) statement).constructor();
            case BLOCK,
                    DECLARE,
                    SET_LOCAL,
                    SET_GLOBAL,
                    SET_FIELD,
                    SET_ELEMENT,
                    EVALUATE,
                    IF,
                    LOOP,
                    BREAK,
                    CONTINUE,
                    SWITCH,
                    RETURN,
                    THROW,
                    TRY -> null;
        };
    }

    /** The field or global that it reads. */
    public static @Nullable Field field(Expr expr) {
        return switch (expr.kind()) {
            case GET_GLOBAL -> ((Expr.GetGlobal) expr).field();
            case GET_FIELD -> ((Expr.GetField) expr).field();
            case CONSTANT,
                    GET_LOCAL,
                    GET_ELEMENT,
                    LENGTH,
                    UNARY,
                    BINARY,
                    CONCAT,
                    CONVERT,
                    CODE_TO_STRING,
                    CAST,
                    TRY_CAST,
                    INSTANCE_OF,
                    CALL,
                    CALL_SUPER,
                    NEW,
                    NEW_ARRAY,
                    ARRAY_OF,
                    RESIZE,
                    SLICE,
                    CONDITIONAL,
                    SEQUENCE -> null;
        };
    }

    /** The field or global that it assigns. */
    public static @Nullable Field field(Stmt statement) {
        return switch (statement.kind()) {
            case SET_GLOBAL -> ((Stmt.SetGlobal) statement).field();
            case SET_FIELD -> ((Stmt.SetField) statement).field();
            case BLOCK,
                    DECLARE,
                    SET_LOCAL,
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
                    TRY -> null;
        };
    }

    /** The type that it tests for, or else its own. */
    public static Type type(Expr expr) {
        return expr instanceof Expr.InstanceOf test ? test.tested() : expr.type();
    }

    /** The locals whose lives it starts. */
    public static List<Local> declared(Stmt statement) {
        return switch (statement.kind()) {
            case DECLARE -> List.of(((Stmt.Declare) statement).local());
            case TRY -> caught((Stmt.Try) statement);
            case BLOCK,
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
                    THROW -> List.of();
        };
    }

    private static List<Local> caught(Stmt.Try attempt) {
        List<Local> locals = new ArrayList<>();
        for (Stmt.Catch handler : attempt.handlers()) {
            locals.add(handler.local());
        }
        return locals;
    }
}
