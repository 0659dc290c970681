package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.monkey.tree.DeclTree.Modifiers;
import org.monkeyc.monkey.tree.DeclTree.Storage;

/** The body of a module, a class or an interface while it is read: what it holds so far, and what it may hold. */
final class Section implements GrammarConstants {
    private static final String OUTSIDE_CLASS = "outside a class";

    final List<DeclTree> declarations = new ArrayList<>();
    final List<String> friends = new ArrayList<>();

    /** The keyword of the class or interface; null for a module. */
    final @Nullable Token owner;

    boolean isStrict;

    /** Whether a syntax error may have cost a class one of its members. */
    boolean hasLostMember;

    private final SyntaxErrors errors;
    private final Structure structure;
    private Modifiers modifiers;
    private boolean isEmpty = true;

    private @Nullable Token firstDeclaration;

    Section(SyntaxErrors errors, Structure structure) {
        this(errors, structure, null, Modifiers.PLAIN);
    }

    private Section(SyntaxErrors errors, Structure structure, @Nullable Token owner, Modifiers modifiers) {
        this.errors = errors;
        this.structure = structure;
        this.owner = owner;
        this.modifiers = modifiers;
    }

    Section nested(Token keyword) {
        return new Section(errors, structure, keyword, modifiers(Access.PUBLIC, modifiers.isExtern()));
    }

    boolean takesImports() {
        return owner == null && firstDeclaration == null;
    }

    boolean isInterface() {
        return owner != null && owner.kind == INTERFACE;
    }

    Modifiers modifiers() {
        return modifiers;
    }

    /** Applies the section word that ends with {@code last}. In an extern class, everything stays extern. */
    void open(Token last, boolean isExtern) {
        Access access = last.kind == PRIVATE
                ? Access.PRIVATE
                : last.kind == PROTECTED && owner != null ? Access.PROTECTED : Access.PUBLIC;
        modifiers = modifiers(access, owner == null ? isExtern : modifiers.isExtern());
    }

    /** A variable declared with the wrong keyword for its place is kept as the nearest thing that fits. */
    Storage storage(Token keyword) {
        if (keyword.kind == CONST || keyword.kind == ENUMERATE) {
            return Storage.CONST;
        }
        return keyword.kind == GLOBAL || owner == null || isInterface() ? Storage.GLOBAL : Storage.FIELD;
    }

    /** Records that a declaration was skipped whose name is unknown. */
    void loseDeclaration() {
        hasLostMember = true;
        if (owner == null) {
            errors.noteLostNames();
        }
    }

    /** Reports an item that may not stand here. It is then read all the same. */
    void admit(Token first) {
        Diagnostic fault = owner == null ? faultInModule(first) : faultInClass(first);
        boolean isMisplacedMember = owner == null && (first.kind == METHOD || first.kind == FIELD);
        if (fault != null && (isMisplacedMember || first.kind == LOCAL || structure.cause != null)) {
            structure.misplaced(first, fault);
        } else if (fault != null) {
            errors.report(fault);
        }
        if (isMisplacedMember) {
            doubtLastClass();
        }
        if (isMisplacedMember && first.kind == METHOD && errors.span(first).column() > 1) {
            errors.noteLostNames();
        }
        if (fault != null && first.kind == IMPORT) {
            errors.noteLostNames();
        }

        isStrict |= first.kind == STRICT && fault == null;
        isEmpty = false;
        if (firstDeclaration == null && first.endsImports()) {
            firstDeclaration = first;
        }
    }

    /** Members that follow a class may be its own, after an End too many. */
    private void doubtLastClass() {
        int last = declarations.size() - 1;
        while (last >= 0 && declarations.get(last) instanceof DeclTree.Variable) {
            last--;
        }
        if (last >= 0 && declarations.get(last) instanceof DeclTree.Class type) {
            declarations.set(
                    last,
                    new DeclTree.Class(
                            type.isInterface(),
                            type.name(),
                            type.parameters(),
                            type.base(),
                            type.interfaces(),
                            type.members(),
                            type.modifiers().broken()));
        }
    }

    private @Nullable Diagnostic faultInModule(Token first) {
        return switch (first.kind) {
            case STRICT -> isEmpty ? null : errors.error(first, SyntaxMessage.STRICT_NOT_FIRST);
            case IMPORT, FRIEND, ALIAS, INCLUDE ->
                firstDeclaration == null
                        ? null
                        : errors.error(first, SyntaxMessage.AFTER_DECLARATION, Keywords.spelling(first))
                                .withNote(errors.span(firstDeclaration), SyntaxMessage.FIRST_DECLARATION);
            case LOCAL -> errors.misplaced(first, "outside a function").withHint(SyntaxMessage.USE_INSTEAD, "Global");
            case FIELD -> errors.misplaced(first, OUTSIDE_CLASS).withHint(SyntaxMessage.USE_INSTEAD, "Global");
            case METHOD -> errors.misplaced(first, OUTSIDE_CLASS).withHint(SyntaxMessage.USE_INSTEAD, "Function");
            case PROTECTED -> errors.misplaced(first, OUTSIDE_CLASS);
            default -> faultAnywhere(first);
        };
    }

    private @Nullable Diagnostic faultInClass(Token first) {
        return switch (first.kind) {
            case STRICT, IMPORT, FRIEND, ALIAS, INCLUDE, EXTERN, CLASS, INTERFACE ->
                errors.misplaced(first, isInterface() ? "in an interface" : "in a class");
            case LOCAL ->
                errors.misplaced(first, "outside a function")
                        .withHint(SyntaxMessage.USE_INSTEAD, isInterface() ? "Const" : "Field");
            case GLOBAL, FIELD, FUNCTION ->
                isInterface()
                        ? errors.misplaced(first, "in an interface").withHint(SyntaxMessage.INTERFACE_MEMBERS)
                        : null;
            default -> faultAnywhere(first);
        };
    }

    private @Nullable Diagnostic faultAnywhere(Token first) {
        return first.kind == ENUMERATE && modifiers.isExtern() ? errors.misplaced(first, "under Extern") : null;
    }

    private static Modifiers modifiers(Access access, boolean isExtern) {
        return new Modifiers(access, isExtern, null, false, false, false, false);
    }
}
