package org.monkeyc.siblings.shoo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.siblings.closure.NestedFunction;
import org.monkeyc.siblings.grammar.UnknownNames;
import org.monkeyc.siblings.shoo.Expression.FieldValue;
import org.monkeyc.siblings.shoo.ShooType.Basic;
import org.monkeyc.siblings.shoo.ShooType.Member;
import org.monkeyc.siblings.shoo.ShooType.Struct;
import org.monkeyc.source.Span;

/** Checks and lowers the declaration, creation and use of structs. */
final class Structs {
    private final Checker checker;

    Structs(Checker checker) {
        this.checker = checker;
    }

    /** The defaults become a function, as they may use the variables around the declaration. */
    List<Stmt> declare(Statement.Struct declaration) {
        List<Stmt> code = new ArrayList<>();
        Span name = declaration.span();
        if (!Character.isUpperCase(name.text().charAt(0))) {
            checker.error(name, ShooMessage.STRUCT_NAME);
        }
        ClassType type = checker.program.newClass(ClassType.Kind.CLASS, name.text(), ClassType.OBJECT);
        Function constructor = checker.program.constructor(type);
        Local made = Local.temporary(type);
        List<Stmt> defaults = new ArrayList<>();
        Map<String, Member> members = new LinkedHashMap<>();
        List<Field> fields = new ArrayList<>();

        checker.names.unfinishedStructs.push(name.text());
        NestedFunction routine = checker.functions.enter("new(" + name.text() + ")", name, ClassType.OBJECT);
        for (Statement.Variable declared : declaration.fields()) {
            ShooType fieldType = checker.types.resolve(declared.type());
            Field field = new Field(type, declared.span().text(), fieldType.ir(), false, declared.span(), null);
            fields.add(field);
            Member earlier = members.putIfAbsent(field.name(), new Member(fieldType, field));
            if (earlier != null) {
                checker.names.reportRepeat(field.span(), earlier.field().span());
            }
            if (declared.value() != null) {
                Expr value = checker.expressions.expect(declared.value(), fieldType);
                defaults.add(new Stmt.SetField(
                        new Expr.GetLocal(made), field, value, field.span().line()));
            }
        }
        checker.functions.leave();
        checker.names.unfinishedStructs.pop();
        checker.program.define(new ClassDef(type, fields, List.of()));

        Expr.Call withDefaults = null;
        if (!defaults.isEmpty()) {
            defaults.add(0, new Stmt.Declare(made, new Expr.New(constructor, List.of(), 0), name.line()));
            defaults.add(new Stmt.Return(new Expr.GetLocal(made), name.line()));
            Function maker = routine.declare(List.of(), type);
            routine.define(maker, List.of(), new Stmt.Block(defaults));
            Local closure = Local.temporary(ClassType.OBJECT);
            code.add(new Stmt.Declare(closure, routine.closure(), name.line()));
            withDefaults = new Expr.Call(maker, List.of(new Expr.GetLocal(closure)), 0);
        }
        checker.names.declare(new Struct(name, members, constructor, withDefaults));
        return code;
    }

    TypedExpr create(Expression.NewStruct creation) {
        if (!(checker.names.struct(creation.name()) instanceof Struct struct)) {
            return TypedExpr.ERROR;
        }
        int line = creation.span().line();
        Expr.Call call = struct.withDefaults();
        return new TypedExpr(
                struct,
                call == null
                        ? new Expr.New(struct.constructor(), List.of(), line)
                        : new Expr.Call(call.function(), call.arguments(), line));
    }

    TypedExpr field(Expression.Dot dot) {
        TypedExpr object = checker.expressions.infer(dot.struct(), null);
        Struct struct = asStruct(object, dot.struct().span());
        Member member = struct == null ? null : member(struct, dot.field());
        if (member == null) {
            return TypedExpr.ERROR;
        }
        int line = dot.field().line();
        return new TypedExpr(member.type(), new Expr.GetField(object.code(), member.field(), line));
    }

    TypedExpr literal(Expression.StructLiteral literal, @Nullable ShooType context) {
        Set<String> given = new LinkedHashSet<>();
        for (FieldValue field : literal.fields()) {
            if (!given.add(field.name().text())) {
                return checker.error(
                        field.name(), ShooMessage.REPEATED_FIELD, field.name().text());
            }
        }
        List<Struct> candidates = context instanceof Struct expected ? List.of(expected) : withFields(given);
        List<TypedExpr> values = new ArrayList<>();
        for (FieldValue field : literal.fields()) {
            Member member = candidates.size() == 1
                    ? candidates.get(0).members().get(field.name().text())
                    : null;
            ShooType unknown = candidates.size() > 1 && context != Basic.ERROR ? null : Basic.ERROR;
            values.add(checker.expressions.infer(field.value(), member == null ? unknown : member.type()));
        }
        if (context == Basic.ERROR) {
            return TypedExpr.ERROR;
        }
        List<Struct> fitting = candidates.size() > 1 ? withTypes(candidates, literal, values) : candidates;
        if (fitting.size() == 1) {
            return build(fitting.get(0), literal, values);
        }
        return fitting.isEmpty()
                ? checker.error(literal.span(), ShooMessage.NO_STRUCT_FITS)
                : checker.error(literal.span(), ShooMessage.AMBIGUOUS_STRUCT, fitting.get(0), fitting.get(1));
    }

    private List<Struct> withFields(Set<String> names) {
        List<Struct> found = new ArrayList<>();
        for (Struct struct : checker.names.visibleStructs().values()) {
            if (struct.members().keySet().equals(names)) {
                found.add(struct);
            }
        }
        return found;
    }

    private static List<Struct> withTypes(
            List<Struct> structs, Expression.StructLiteral literal, List<TypedExpr> values) {
        List<Struct> found = new ArrayList<>();
        for (Struct struct : structs) {
            boolean fits = true;
            for (int i = 0; i < values.size(); i++) {
                Member member =
                        struct.members().get(literal.fields().get(i).name().text());
                fits &= member != null && member.type() == values.get(i).type();
            }
            if (fits) {
                found.add(struct);
            }
        }
        return found;
    }

    private TypedExpr build(Struct struct, Expression.StructLiteral literal, List<TypedExpr> values) {
        int line = literal.span().line();
        Local made = Local.temporary(struct.ir());
        List<Stmt> steps = new ArrayList<>();
        steps.add(new Stmt.Declare(made, new Expr.New(struct.constructor(), List.of(), line), line));
        Set<String> missing = new LinkedHashSet<>(struct.members().keySet());
        for (int i = 0; i < values.size(); i++) {
            FieldValue given = literal.fields().get(i);
            Member member = member(struct, given.name());
            if (member == null) {
                return TypedExpr.ERROR;
            }
            missing.remove(given.name().text());
            Expr value = checker.expressions.fit(
                    values.get(i), member.type(), given.value().span());
            steps.add(new Stmt.SetField(new Expr.GetLocal(made), member.field(), value, line));
        }
        if (!missing.isEmpty()) {
            checker.error(literal.span(), ShooMessage.MISSING_FIELDS, struct, String.join(", ", missing));
        }
        return new TypedExpr(struct, new Expr.Sequence(steps, new Expr.GetLocal(made)));
    }

    List<Stmt> destructure(Statement.Destructure statement) {
        List<Stmt> code = new ArrayList<>();
        int line = statement.span().line();
        TypedExpr value = checker.expressions.infer(statement.value(), null);
        Struct struct = asStruct(value, statement.value().span());
        List<Member> members = struct == null ? List.of() : taken(struct, statement.names());
        Local whole = Local.temporary(value.type().ir());
        code.add(new Stmt.Declare(whole, value.code(), line));
        for (int i = 0; i < statement.names().size(); i++) {
            Span name = statement.names().get(i);
            if (members.isEmpty()) {
                checker.names.declare(name, Basic.ERROR);
            } else {
                Expr part = new Expr.GetField(
                        new Expr.GetLocal(whole), members.get(i).field(), line);
                code.add(new Stmt.Declare(
                        checker.names.declare(name, members.get(i).type()), part, line));
            }
        }
        return code;
    }

    /** The field for each name: by name if all are fields, and otherwise by position. Empty after an error. */
    private List<Member> taken(Struct struct, List<Span> names) {
        List<Member> named = new ArrayList<>();
        for (Span name : names) {
            Member member = struct.members().get(name.text());
            if (member == null) {
                int count = struct.members().size();
                if (names.size() == count) {
                    return List.copyOf(struct.members().values());
                }
                checker.error(name, ShooMessage.DESTRUCTURING_COUNT, struct, name.text(), count);
                return List.of();
            }
            named.add(member);
        }
        return named;
    }

    private @Nullable Struct asStruct(TypedExpr value, Span span) {
        if (value.type() instanceof Struct struct) {
            return struct;
        }
        if (!value.isError()) {
            Diagnostic error = Diagnostic.error(span, ShooMessage.NOT_A_STRUCT, value.type());
            checker.report(value.type() instanceof ShooType.Array ? error.withHint(ShooMessage.NO_LENGTH) : error);
        }
        return null;
    }

    private @Nullable Member member(Struct struct, Span name) {
        Member member = struct.members().get(name.text());
        if (member == null) {
            Diagnostic error = Diagnostic.error(name, ShooMessage.NO_SUCH_FIELD, name.text(), struct);
            checker.report(
                    UnknownNames.withSuggestion(error, name, struct.members().keySet()));
        }
        return member;
    }
}
