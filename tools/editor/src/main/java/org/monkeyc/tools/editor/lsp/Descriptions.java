package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.monkeyc.doc.Comment;
import org.monkeyc.doc.Comments;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Writes a declaration's head as its user would, with the types that the checker found. */
final class Descriptions {
    /** The head of a routine, and the text of each parameter in it. */
    record Head(String text, List<String> parameters) {}

    private final Signatures signatures;
    private final Map<SourceFile, Comments> comments = new HashMap<>();

    Descriptions(Signatures signatures) {
        this.signatures = signatures;
    }

    String of(Definition defined) {
        if (defined instanceof Routine routine) {
            String keyword = routine.tree().role() == DeclTree.Role.FUNCTION ? "Function " : "Method ";
            return keyword
                    + qualifier(routine)
                    + head(routine).text()
                    + (routine.tree().modifiers().isProperty() ? " Property" : "");
        }
        if (defined instanceof Variable variable) {
            String keyword = variable.isField() ? "Field " : variable.isReadOnly() ? "Const " : "Global ";
            ExprTree value = variable.isConst() ? variable.tree().value() : null;
            return keyword
                    + qualifier(variable)
                    + typed(variable.name(), variable.span(), signatures.typeOf(variable))
                    + (value == null ? "" : "=" + value.span().text());
        }
        if (defined instanceof LocalSymbol local) {
            return typed(local.name(), local.span(), local.type());
        }
        if (defined instanceof ClassTemplate template) {
            return head(template.tree());
        }
        if (defined instanceof AliasSymbol alias) {
            return "Alias " + alias.name() + "=" + alias.tree().target().span().text();
        }
        if (defined instanceof BuiltInText.Member member) {
            return member.owner() + "." + member.form().describe();
        }
        return defined instanceof ModuleSymbol module ? "Import " + module.shownPath() : defined.name();
    }

    Head head(Routine routine) {
        Signature signature = signatures.of(routine);
        List<String> parameters = new ArrayList<>();
        for (int i = 0; i < signature.parameters().size(); i++) {
            DeclTree.Variable written = routine.tree().parameters().get(i);
            parameters.add(typed(
                            written.name().text(),
                            written.name().span(),
                            signature.parameters().get(i).type())
                    + (written.value() == null
                            ? ""
                            : "=" + written.value().span().text()));
        }
        String name = routine.isConstructor() ? Routine.NEW : typed(routine.name(), routine.span(), signature.result());
        return new Head(name + "(" + String.join(", ", parameters) + ")", parameters);
    }

    static Head head(Signature builtIn) {
        return new Head(
                builtIn.describe(),
                builtIn.parameters().stream()
                        .map(parameter -> parameter.name() + ":" + Types.describe(parameter.type()))
                        .toList());
    }

    private static String head(DeclTree.Class tree) {
        String parameters = tree.parameters().stream().map(Name::text).collect(Collectors.joining(","));
        String interfaces =
                tree.interfaces().stream().map(type -> type.span().text()).collect(Collectors.joining(", "));
        return (tree.isInterface() ? "Interface " : "Class ")
                + tree.name().text()
                + (parameters.isEmpty() ? "" : "<" + parameters + ">")
                + (tree.base() == null ? "" : " Extends " + tree.base().span().text())
                + (interfaces.isEmpty() ? "" : (tree.isInterface() ? " Extends " : " Implements ") + interfaces);
    }

    private static String qualifier(Declaration member) {
        return member.scope() instanceof ClassSymbol owner
                ? (Types.hasUnknownPart(owner.type()) ? owner.template().name() : owner.name()) + "."
                : "";
    }

    /** The checker has no name for a type parameter's type, so that is taken from the text. */
    private static String typed(String name, Span declared, Type type) {
        String written = Types.hasUnknownPart(type) ? typeAfter(declared) : "";
        return name + (written.length() > 1 ? written : ":" + Types.describe(type));
    }

    private static String typeAfter(Span name) {
        String text = name.file().text();
        int end = name.end();
        for (int depth = 0; end < text.length(); end++) {
            char c = text.charAt(end);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (!Characters.isWordPart(c) && ":.<>[]".indexOf(c) < 0 && (depth == 0 || c == '\n')) {
                break;
            }
        }
        return text.substring(name.end(), end);
    }

    /** The doc comment, as {@code monkeyc doc} finds it. */
    Comment comment(Definition defined) {
        if (!(defined instanceof Declaration || defined instanceof ClassTemplate || defined instanceof AliasSymbol)) {
            return Comment.NONE;
        }
        return comments.computeIfAbsent(defined.span().file(), Comments::new)
                .around(defined.span().start());
    }
}
