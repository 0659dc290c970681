package org.monkeyc.tools.editor.lsp;

import java.util.List;
import java.util.stream.Collectors;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.BuiltIns;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** The methods of strings and arrays have no source, so this writes their heads down for a definition to lead to. */
final class BuiltInText {
    /** One of those methods. */
    record Member(String owner, Signature form, Span span) implements Definition {
        @Override
        public String name() {
            return form.name();
        }
    }

    private static final List<Type> OWNERS = List.of(Primitive.STRING, new ArrayType(Types.ERROR));
    private static final SourceFile FILE = new SourceFile(
            "<standard>/built-in.txt",
            "' The methods that are part of the language.\n"
                    + OWNERS.stream().map(BuiltInText::section).collect(Collectors.joining()));

    private BuiltInText() {}

    static Member find(Type owner, Signature form) {
        String name = nameOf(owner);
        int start = FILE.text().indexOf(" " + form.name() + ":", FILE.text().indexOf("Class " + name)) + 1;
        return new Member(name, form, new Span(FILE, start, start + form.name().length()));
    }

    private static String nameOf(Type owner) {
        return owner == Primitive.STRING ? "String" : "Array";
    }

    private static String section(Type owner) {
        StringBuilder text = new StringBuilder("\nClass " + nameOf(owner) + "\n");
        for (Signature form : BuiltIns.membersOf(owner, true)) {
            text.append(BuiltIns.membersOf(owner, false).contains(form) ? "\tFunction " : "\tMethod ");
            text.append(form.describe().replace("?", "T")).append(form.isProperty() ? " Property\n" : "\n");
        }
        return text + "End\n";
    }
}
