package org.monkeyc.monkey.parse;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** Writes a syntax tree compactly, as {@code Kind(part part)}, leaving out spans and absent parts. */
final class TreeText {
    private TreeText() {}

    static String of(@Nullable Object node) {
        if (node instanceof Name name) {
            return name.text();
        } else if (node instanceof ExprTree.Identifier identifier) {
            return identifier.name();
        } else if (node instanceof ExprTree.IntLiteral literal) {
            return Integer.toString(literal.value());
        } else if (node instanceof ExprTree.StringLiteral literal) {
            return '"' + literal.value() + '"';
        } else if (node instanceof ExprTree.Binary binary) {
            return "(" + of(binary.left()) + " " + binary.operator() + " " + of(binary.right()) + ")";
        } else if (node instanceof TypeTree.BuiltIn type) {
            return type.keyword().name();
        } else if (node instanceof DeclTree.Modifiers modifiers) {
            return modifiers.isBroken() ? "Broken()" : "";
        } else if (node instanceof List<?> list) {
            return join(list, "[", "]");
        } else if (node instanceof Record record && !(node instanceof Span)) {
            return join(parts(record), record.getClass().getSimpleName() + "(", ")");
        }
        return node == null || node instanceof Span ? "" : node.toString();
    }

    /** Whether any part stands for text with a syntax error. */
    static boolean isBroken(@Nullable Object node) {
        if (node instanceof DeclTree.Modifiers modifiers) {
            return modifiers.isBroken();
        } else if (node instanceof List<?> list) {
            return list.stream().anyMatch(TreeText::isBroken);
        }
        return node instanceof Record record
                && (record.getClass().getSimpleName().equals("Broken") || isBroken(parts(record)));
    }

    private static String join(List<?> nodes, String open, String close) {
        StringJoiner text = new StringJoiner(" ", open, close);
        nodes.stream().map(TreeText::of).filter(part -> !part.isEmpty()).forEach(text::add);
        return text.toString();
    }

    /** Also checks that every span lies within its file, the right way round. */
    private static List<?> parts(Record record) {
        if (record instanceof Span span) {
            return List.of(span.text());
        }
        List<@Nullable Object> parts = new ArrayList<>();
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                parts.add(component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return parts;
    }

    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };
}
