package org.monkeyc.jvm.link;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Checks each use of a Java member that cannot be used freely: a protected, final, abstract or adapted one. */
final class RestrictedUseChecker {
    private final ClassLinker classes;
    private final TypeCrossing crossing;
    private final AdaptedCalls adapted;
    private final LinkErrors faults;
    private final Map<Object, JavaMember> restricted = new HashMap<>();

    RestrictedUseChecker(
            ClassLinker classes,
            TypeCrossing crossing,
            Map<Object, JavaMember> members,
            AdaptedCalls adapted,
            LinkErrors faults) {
        this.classes = classes;
        this.crossing = crossing;
        this.adapted = adapted;
        this.faults = faults;
        for (Map.Entry<Object, JavaMember> member : members.entrySet()) {
            if (isRestricted(member.getKey(), member.getValue())) {
                restricted.put(member.getKey(), member.getValue());
            }
        }
    }

    void check(Program program) {
        if (restricted.isEmpty()) {
            return;
        }
        for (ClassDef definition : program.classes()) {
            for (FunctionDef function : definition.functions()) {
                if (function.body() != null) {
                    new InFunction(function.function()).visit(function.body());
                }
            }
        }
    }

    private boolean isRestricted(Object symbol, JavaMember member) {
        if (symbol instanceof Field field) {
            return member.isProtected() || member.isFinal() || !crossing.goesTo(field.type(), member.descriptor());
        }
        Function function = (Function) symbol;
        return member.isProtected() || member.isAbstract() || adapted.covers(function) || makesAbstractClass(function);
    }

    private boolean makesAbstractClass(Function function) {
        return function.kind() == Function.Kind.CONSTRUCTOR
                && classes.classOf(function.owner()).isAbstract();
    }

    private final class InFunction extends Walker {
        private final Function user;

        /** That of the use being checked, or 0. */
        private int line;

        InFunction(Function user) {
            this.user = user;
        }

        @Override
        public void visit(Stmt statement) {
            line = statement.line();
            Field assigned = Symbols.field(statement);
            if (assigned != null) {
                assign(assigned, statement instanceof Stmt.SetField set ? set.object() : null);
            }
            Function constructor = Symbols.function(statement);
            if (constructor != null) {
                refuseAdapted(constructor);
            }
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            line = expr.line();
            Field read = Symbols.field(expr);
            if (read != null) {
                access(read, read.owner(), expr instanceof Expr.GetField get ? get.object() : null, read.span());
            }
            Function callee = Symbols.function(expr);
            if (callee != null) {
                call(callee, expr);
            }
            visitChildren(expr);
        }

        private void call(Function callee, Expr call) {
            if (callee.kind() == Function.Kind.CONSTRUCTOR) {
                make(callee);
            } else if (call.kind() == Expr.Kind.CALL_SUPER) {
                callSuper(callee);
            } else {
                Expr receiver = callee.kind() == Function.Kind.METHOD
                        ? ((Expr.Call) call).arguments().get(0)
                        : null;
                access(callee, callee.owner(), receiver, callee.span());
            }
        }

        private void assign(Field field, @Nullable Expr object) {
            JavaMember member = restricted.get(field);
            if (member == null) {
                return;
            }
            String owner = Descriptors.sourceName(member.owner());
            if (member.isFinal()) {
                report(field.span(), LinkMessage.JAVA_FIELD_FINAL, field.name(), owner, member.name());
            } else if (!crossing.goesTo(field.type(), member.descriptor())) {
                String type = LinkWording.javaType(member.descriptor());
                report(field.span(), LinkMessage.JAVA_FIELD_NARROWER, field.name(), owner, member.name(), type);
            } else {
                access(field, field.owner(), object, field.span());
            }
        }

        private void access(Object symbol, ClassType declarer, @Nullable Expr receiver, Span declaration) {
            JavaMember member = restricted.get(symbol);
            if (member == null || !member.isProtected()) {
                return;
            }
            boolean inSubclass = declarer.foreign() != null
                    && user.owner().isSubtypeOf(declarer)
                    && classes.classOf(declarer).name().equals(member.owner());
            if (!inSubclass || (receiver != null && !ownType(receiver).isSubtypeOf(user.owner()))) {
                report(
                        declaration,
                        LinkMessage.JAVA_MEMBER_PROTECTED,
                        member.name(),
                        Descriptors.sourceName(member.owner()));
            }
        }

        private void callSuper(Function callee) {
            refuseAdapted(callee);
            JavaMember member = restricted.get(callee);
            if (member != null && member.isAbstract() && !classes.isImplementedAbove(user.owner(), member)) {
                String owner = Descriptors.sourceName(member.owner());
                report(callee.span(), LinkMessage.JAVA_SUPER_ABSTRACT, callee.sourceName(), owner, member.name());
            }
        }

        /** Only a class itself can call its base without dispatch, so no adapter can do that for it. */
        private void refuseAdapted(Function callee) {
            JavaMember member = restricted.get(callee);
            if (member != null && adapted.covers(callee)) {
                report(callee.span(), LinkMessage.SUPER_OF_ADAPTED, callee.sourceName(), LinkWording.member(member));
            }
        }

        private void make(Function constructor) {
            JavaMember member = restricted.get(constructor);
            if (member == null) {
                return;
            }
            ClassType type = constructor.owner();
            String owner = Descriptors.sourceName(member.owner());
            if (makesAbstractClass(constructor)) {
                report(type.span(), LinkMessage.JAVA_CLASS_ABSTRACT, type, owner);
            } else if (member.isProtected()) {
                report(
                        constructor.span(),
                        LinkMessage.JAVA_MEMBER_PROTECTED,
                        LinkWording.declaration(constructor),
                        owner);
            }
        }

        private void report(Span declaration, LinkMessage message, Object... arguments) {
            faults.report(Diagnostic.error(lineOf(user, line), message, arguments)
                    .withNote(declaration, LinkMessage.EXTERN_DECLARED_HERE));
        }
    }

    /** The IR keeps only lines, so the whole line is blamed. Line 0 stands for the function. */
    static Span lineOf(Function user, int line) {
        if (line == 0) {
            return user.span();
        }
        SourceFile file = user.span().file();
        String text = file.text();
        int start = 0;
        for (int passed = 1; passed < line; passed++) {
            start = text.indexOf('\n', start) + 1;
        }
        int end = text.indexOf('\n', start);
        String content = text.substring(start, end < 0 ? text.length() : end).strip();
        start = text.indexOf(content, start);
        return new Span(file, start, start + content.length());
    }

    private static Type ownType(Expr receiver) {
        return receiver instanceof Expr.Cast cast && cast.operand().type().isSubtypeOf(cast.type())
                ? ownType(cast.operand())
                : receiver.type();
    }
}
