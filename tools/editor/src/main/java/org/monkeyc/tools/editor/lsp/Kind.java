package org.monkeyc.tools.editor.lsp;

import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SymbolKind;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.TypeParameter;
import org.monkeyc.monkey.tree.DeclTree;

/** The kinds of declaration, with what the protocol calls each in a completion, an outline and a colour. */
enum Kind {
    MODULE(CompletionItemKind.Module, SymbolKind.Module, SemanticTokenTypes.Namespace),
    CLASS(CompletionItemKind.Class, SymbolKind.Class, SemanticTokenTypes.Class),
    INTERFACE(CompletionItemKind.Interface, SymbolKind.Interface, SemanticTokenTypes.Interface),
    TYPE_PARAMETER(CompletionItemKind.TypeParameter, SymbolKind.TypeParameter, SemanticTokenTypes.TypeParameter),
    ALIAS(CompletionItemKind.Reference, SymbolKind.Class, SemanticTokenTypes.Type),
    FUNCTION(CompletionItemKind.Function, SymbolKind.Function, SemanticTokenTypes.Function),
    METHOD(CompletionItemKind.Method, SymbolKind.Method, SemanticTokenTypes.Method),
    CONSTRUCTOR(CompletionItemKind.Constructor, SymbolKind.Constructor, SemanticTokenTypes.Method),
    PROPERTY(CompletionItemKind.Property, SymbolKind.Property, SemanticTokenTypes.Property),
    FIELD(CompletionItemKind.Field, SymbolKind.Field, SemanticTokenTypes.Property),
    CONSTANT(CompletionItemKind.Constant, SymbolKind.Constant, SemanticTokenTypes.Variable),
    VARIABLE(CompletionItemKind.Variable, SymbolKind.Variable, SemanticTokenTypes.Variable);

    final CompletionItemKind completion;
    final SymbolKind symbol;
    final String colour;

    Kind(CompletionItemKind completion, SymbolKind symbol, String colour) {
        this.completion = completion;
        this.symbol = symbol;
        this.colour = colour;
    }

    static Kind of(Definition defined) {
        if (defined instanceof Declaration member) {
            return of(member.tree());
        }
        if (defined instanceof ClassTemplate template) {
            return of(template.tree());
        }
        if (defined instanceof BuiltInText.Member member) {
            return member.form().isProperty() ? PROPERTY : METHOD;
        }
        if (defined instanceof ModuleSymbol) {
            return MODULE;
        }
        return defined instanceof AliasSymbol ? ALIAS : defined instanceof TypeParameter ? TYPE_PARAMETER : VARIABLE;
    }

    static Kind of(DeclTree tree) {
        return switch (tree.kind()) {
            case ALIAS -> ALIAS;
            case CLASS -> ((DeclTree.Class) tree).isInterface() ? INTERFACE : CLASS;
            case ROUTINE ->
                switch (((DeclTree.Routine) tree).role()) {
                    case FUNCTION -> FUNCTION;
                    case CONSTRUCTOR -> CONSTRUCTOR;
                    case METHOD -> tree.modifiers().isProperty() ? PROPERTY : METHOD;
                };
            case VARIABLE ->
                switch (((DeclTree.Variable) tree).storage()) {
                    case CONST -> CONSTANT;
                    case FIELD -> FIELD;
                    case GLOBAL, LOCAL, PARAMETER -> VARIABLE;
                };
        };
    }
}
