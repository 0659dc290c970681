package org.monkeyc.opt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;

/**
 * The objects that one attempt of {@link Scalars} keeps in locals. A use that needs a real object fails the attempt,
 * and refuses the place that made the object.
 *
 * <p>Where a function may return either of two objects, the result is a copy. If the original lives on, the copy stands
 * for it only until anything may have changed either.
 */
final class SplitObjects {
    /** One object. */
    static final class Split {
        private final Map<Field, Local> parts = new LinkedHashMap<>();
        private final int number;
        private Object place;
        private boolean isOriginal;
        private boolean isCopy;
        private int copiedAt;

        private Split(int number, Object place) {
            this.number = number;
            this.place = place;
        }
    }

    private final SmallClasses small;
    private final Set<Object> refused;
    private int count;
    private int changes;
    private boolean hasFailed;

    SplitObjects(SmallClasses small, Set<Object> refused) {
        this.small = small;
        this.refused = refused;
    }

    boolean hasFailed() {
        return hasFailed;
    }

    /** How many have been made. */
    int count() {
        return count;
    }

    boolean maySplit(Type type, Object place) {
        return small.isSmall(type) && !refused.contains(place);
    }

    Split make(Type type, Object place, int line, List<Stmt> out) {
        Split object = new Split(count++, place);
        for (Field field : small.fieldsOf(type)) {
            Local part = Local.temporary(field.type());
            object.parts.put(field, part);
            out.add(new Stmt.Declare(part, Expr.zero(field.type()), line));
        }
        return object;
    }

    /** If the object was made since there were that many, it is now this place's to answer for. */
    void adopt(Split object, int countBefore, Object place) {
        if (object.number >= countBefore) {
            object.place = place;
        }
    }

    void refuse(Split object) {
        refused.add(object.place);
        hasFailed = true;
    }

    Expr read(Split object, Field field) {
        if (object.isCopy && object.copiedAt != changes) {
            refuse(object);
        }
        return new Expr.GetLocal(partOf(object, field));
    }

    Stmt write(Split object, Field field, Expr value, int line) {
        if (object.isCopy) {
            refuse(object);
        } else if (object.isOriginal) {
            changes++;
        }
        return new Stmt.SetLocal(partOf(object, field), value, line);
    }

    /** Notes that any object may have changed by now. */
    void noteChange() {
        changes++;
    }

    /** The source is dead afterwards, if it was made since there were {@code countBefore}. */
    void copy(Split source, Split result, int countBefore, int line, List<Stmt> out) {
        for (Map.Entry<Field, Local> part : result.parts.entrySet()) {
            out.add(new Stmt.SetLocal(part.getValue(), read(source, part.getKey()), line));
        }
        if (source.number < countBefore || source.isCopy) {
            source.isOriginal = true;
            result.isCopy = true;
        }
    }

    /** Copies a real object, which is not null. */
    void copy(Expr source, Split result, int line, List<Stmt> out) {
        for (Map.Entry<Field, Local> part : result.parts.entrySet()) {
            out.add(new Stmt.SetLocal(part.getValue(), new Expr.GetField(source, part.getKey(), line), line));
        }
        result.isCopy = true;
    }

    /** Ends a call, each of whose returns has just copied into the result. */
    void finish(Split result) {
        result.copiedAt = changes;
    }

    private Local partOf(Split object, Field field) {
        return Objects.requireNonNull(object.parts.get(field));
    }
}
