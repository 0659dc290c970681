package org.monkeyc.monkey.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Modifiers;
import org.monkeyc.monkey.tree.DeclTree.Role;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** The first line of a routine, a class or an interface, as far as it has been read. */
final class Head implements GrammarConstants {
    final Token keyword;

    @Nullable
    Name name;

    @Nullable
    String symbol;

    boolean isBroken;
    boolean isAbstract;

    private final Section section;
    private final SyntaxErrors errors;
    private boolean isConstructor;
    private boolean isFinal;
    private boolean isProperty;

    Head(Token keyword, Section section, SyntaxErrors errors) {
        this.keyword = keyword;
        this.section = section;
        this.errors = errors;
    }

    static Modifiers withSymbol(Modifiers plain, String symbol) {
        return new Modifiers(plain.access(), plain.isExtern(), symbol, false, false, false, false);
    }

    void loseName() {
        section.loseDeclaration();
    }

    void nameConstructor(Span word) {
        name = new Name("New", word);
        isConstructor = true;
    }

    /** Takes Abstract, Final, Property or Implements, if it suits this kind of declaration. */
    void add(Token word) {
        boolean isMethod = keyword.kind == METHOD && !isConstructor;
        boolean fits =
                switch (word.kind) {
                    case PROPERTY -> isMethod;
                    case IMPLEMENTS -> keyword.kind == CLASS;
                    case FINAL -> keyword.kind == CLASS || (isMethod && !section.isInterface());
                    default -> keyword.kind == CLASS || isMethod;
                };
        if (!fits) {
            errors.report(errors.misplaced(word, "on " + description()));
            isBroken = true;
        } else if (word.kind == PROPERTY
                ? isProperty
                : word.kind == FINAL ? isFinal : word.kind == ABSTRACT && isAbstract) {
            errors.report(errors.error(word, SyntaxMessage.REPEATED_ATTRIBUTE, Keywords.spelling(word)));
        } else if (word.kind == FINAL ? isAbstract : word.kind == ABSTRACT && isFinal) {
            errors.report(errors.error(word, SyntaxMessage.FINAL_AND_ABSTRACT, isMethod ? "method" : "class"));
            isBroken = true;
        }
        isAbstract |= word.kind == ABSTRACT;
        isFinal |= word.kind == FINAL;
        isProperty |= word.kind == PROPERTY;
    }

    void requireExtern() throws ParseException {
        if (!section.modifiers().isExtern()) {
            throw errors.atNext(SyntaxMessage.ONLY_EXTERN, "be given a native name");
        }
    }

    void extendNull() throws ParseException {
        if (!section.modifiers().isExtern()) {
            throw errors.at(errors.span(keyword), SyntaxMessage.ONLY_EXTERN, "extend Null");
        }
    }

    boolean hasBody() {
        return !isAbstract && !section.isInterface() && !section.modifiers().isExtern();
    }

    void declareRoutine(
            @Nullable TypeTree result, List<DeclTree.Variable> parameters, @Nullable List<StmtTree> body, int endLine) {
        if (name == null) {
            section.loseDeclaration();
            return;
        }
        boolean isMisplaced = keyword.kind == METHOD ? section.owner == null : section.isInterface();
        isBroken |= isMisplaced || (body != null && breaksOnFirstLine(body));
        Role role = keyword.kind == FUNCTION || isMisplaced
                ? Role.FUNCTION
                : isConstructor ? Role.CONSTRUCTOR : Role.METHOD;
        // A misplaced Abstract was reported, and must not make the class abstract too.
        isAbstract = section.isInterface() || (isAbstract && role == Role.METHOD);
        TypeTree type = result != null ? result : new TypeTree.BuiltIn(TypeTree.Keyword.VOID, name.span());
        section.declarations.add(
                new DeclTree.Routine(role, name, type, List.copyOf(parameters), body, endLine, modifiers()));
    }

    void declareClass(List<Name> parameters, @Nullable TypeTree base, List<TypeTree> interfaces, Section members) {
        if (name == null || section.owner != null) {
            errors.noteLostNames();
            section.loseDeclaration();
            return;
        }
        isBroken |= members.hasLostMember;
        // One that is both was reported, and should refuse neither New nor Extends.
        if (isAbstract && isFinal) {
            isAbstract = false;
            isFinal = false;
        }
        section.declarations.add(new DeclTree.Class(
                keyword.kind == INTERFACE,
                name,
                List.copyOf(parameters),
                base,
                List.copyOf(interfaces),
                List.copyOf(members.declarations),
                modifiers()));
    }

    /** Text after the parameters that is no statement was probably meant as a part of the head. */
    private boolean breaksOnFirstLine(List<StmtTree> body) {
        for (StmtTree statement : body) {
            if (statement instanceof StmtTree.Broken) {
                return statement.span().line() == errors.span(keyword).line();
            }
        }
        return false;
    }

    private Modifiers modifiers() {
        Modifiers plain = section.modifiers();
        return new Modifiers(plain.access(), plain.isExtern(), symbol, isAbstract, isFinal, isProperty, isBroken);
    }

    private String description() {
        return switch (keyword.kind) {
            case CLASS -> "a class";
            case INTERFACE -> "an interface";
            case FUNCTION -> "a function";
            default -> isConstructor ? "a constructor" : "a method of an interface";
        };
    }
}
