package org.monkeyc.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** Something to call. Its code, unless it is foreign, is in the {@link FunctionDef} of its owner. */
public final class Function {
    /** How a function is bound to its owner. */
    public enum Kind {
        STATIC,
        /**
         * Virtual. It overrides each method of its owner's ancestors and interfaces, foreign ones too, that has the
         * same name, parameter types and result.
         */
        METHOD,
        /** Its result is void. Its body runs one {@link Stmt.Construct}, outside any branch, loop or try. */
        CONSTRUCTOR
    }

    private final Kind kind;
    private final ClassType owner;
    private final String name;
    private final List<Type> parameters;
    private final Type result;
    private final Span span;
    private final @Nullable Foreign foreign;
    private final @Nullable Intrinsic intrinsic;

    /**
     * Makes a new function, distinct from all others.
     *
     * @param name what a stack trace shows, up to any {@code #}; the rest only keeps methods from overriding
     * @param parameters without the receiver
     */
    public Function(
            Kind kind,
            ClassType owner,
            String name,
            List<Type> parameters,
            Type result,
            Span span,
            @Nullable Foreign foreign) {
        this(kind, owner, name, parameters, result, span, foreign, null);
    }

    private Function(
            Kind kind,
            ClassType owner,
            String name,
            List<Type> parameters,
            Type result,
            Span span,
            @Nullable Foreign foreign,
            @Nullable Intrinsic intrinsic) {
        this.kind = kind;
        this.owner = owner;
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.result = result;
        this.span = span;
        this.foreign = foreign;
        this.intrinsic = intrinsic;
    }

    /** A static function of the host, such as {@code org.monkeyc.runtime.Text.slice}. */
    public static Function foreignStatic(String qualifiedName, Type result, Type... parameters) {
        String name = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
        Foreign foreign = new Foreign(qualifiedName, ClassType.BUILT_IN);
        return new Function(
                Kind.STATIC, ClassType.OBJECT, name, List.of(parameters), result, ClassType.BUILT_IN, foreign);
    }

    /** A constructor of a foreign class, such as {@link ClassType#OBJECT}. */
    public static Function foreignConstructor(ClassType owner, List<Type> parameters, Span span) {
        return new Function(Kind.CONSTRUCTOR, owner, "New", parameters, Primitive.VOID, span, new Foreign("", span));
    }

    /** Makes a function to use instead of this one, with a meaning that later steps know. */
    public Function marked(Intrinsic meaning) {
        return new Function(kind, owner, name, parameters, result, span, foreign, meaning);
    }

    public Kind kind() {
        return kind;
    }

    public ClassType owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    /** The name to show to a user. */
    public String sourceName() {
        int suffix = name.indexOf('#');
        return suffix < 0 ? name : name.substring(0, suffix);
    }

    public List<Type> parameters() {
        return parameters;
    }

    public Type result() {
        return result;
    }

    public Span span() {
        return span;
    }

    public @Nullable Foreign foreign() {
        return foreign;
    }

    public @Nullable Intrinsic intrinsic() {
        return intrinsic;
    }

    @Override
    public String toString() {
        return owner + "." + name;
    }
}
