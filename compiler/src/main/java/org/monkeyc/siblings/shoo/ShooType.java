package org.monkeyc.siblings.shoo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.source.Span;

/** A type. {@link Types} makes each only once, so they compare by identity. Its text is as the user would write it. */
sealed interface ShooType {
    /** How the IR holds a value of this type. */
    Type ir();

    enum Basic implements ShooType {
        INT(Primitive.INT32),
        FLOAT(Primitive.FLOAT64),
        BOOL(Primitive.BOOL),
        STRING(Primitive.STRING),
        VOID(Primitive.VOID),
        /** Of something whose error has been reported. It fits everywhere, so that no second error follows. */
        ERROR(Primitive.INT32);

        private final Primitive ir;

        Basic(Primitive ir) {
            this.ir = ir;
        }

        @Override
        public Primitive ir() {
            return ir;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Array(ShooType element, ArrayType ir) implements ShooType {
        @Override
        public String toString() {
            return "array<" + element + ">";
        }
    }

    /** Its values are objects of an abstract class with the one method {@code call}. */
    record Func(List<ShooType> parameters, ShooType result, Function call) implements ShooType {
        @Override
        public Type ir() {
            return call.owner();
        }

        @Override
        public String toString() {
            List<String> names = new ArrayList<>();
            for (ShooType parameter : parameters) {
                names.add(parameter.toString());
            }
            return "func(" + String.join(", ", names) + "; " + result + ")";
        }
    }

    /**
     * A struct.
     *
     * @param members in order of declaration
     * @param constructor leaves every field unset
     * @param withDefaults gives a new object with its defaults; null if there are none
     */
    record Struct(Span name, Map<String, Member> members, Function constructor, Expr.@Nullable Call withDefaults)
            implements ShooType {
        @Override
        public Type ir() {
            return constructor.owner();
        }

        @Override
        public String toString() {
            return name.text();
        }
    }

    record Member(ShooType type, Field field) {}
}
