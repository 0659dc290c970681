package org.monkeyc.tools.editor.dap;

import com.sun.jdi.BooleanValue;
import com.sun.jdi.Field;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.SourceNames;

/** Shows values as Monkey writes them, and numbers those that the editor can open, until the program goes on. */
final class Variables {
    /** A line's worth of items is shown without opening their collection. */
    private static final int PREVIEWED_ITEMS = 5;

    private static final int LONGEST_STRING = 10_000;

    /** What can be opened. */
    private record Container(
            Supplier<List<Variable>> named, @Nullable Items items) {}

    private final SourceMap map;
    private final Map<Integer, Container> containers = new HashMap<>();
    private int lastNumber;

    Variables(SourceMap map) {
        this.map = map;
    }

    void forget() {
        containers.clear();
    }

    int group(Supplier<List<Variable>> members) {
        return keep(new Container(members, null));
    }

    List<Variable> open(VariablesArguments asked) {
        Container container = containers.get(asked.getVariablesReference());
        if (container == null) {
            throw Adapter.refusal("the program has gone on since that variable was shown");
        }
        List<Variable> shown = new ArrayList<>();
        if (asked.getFilter() != VariablesArgumentsFilter.INDEXED) {
            shown.addAll(container.named().get());
        }
        Items items = container.items();
        if (items != null && asked.getFilter() != VariablesArgumentsFilter.NAMED) {
            int start = asked.getStart() == null ? 0 : Math.max(0, asked.getStart());
            IntStream.range(start, items.count())
                    .limit(asked.getCount() == null || asked.getCount() <= 0 ? items.count() : asked.getCount())
                    .forEach(index -> shown.add(item(items, index)));
        }
        return shown;
    }

    /** The member of that name, where an item's name is as in {@code [2]} or {@code ["key"]}. */
    @Nullable
    Variable member(int reference, String name) {
        Container container = containers.get(reference);
        if (container == null) {
            return null;
        }
        Items items = container.items();
        Stream<Variable> members = items != null && name.startsWith("[")
                ? IntStream.range(0, items.count())
                        .filter(index -> !isByPosition(items) || name.equals("[" + index + "]"))
                        .mapToObj(index -> item(items, index))
                : container.named().get().stream();
        return members.filter(member -> member.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** {@code declaredType} is Java's name for it, and shows only for Null. */
    Variable describe(String name, String declaredType, @Nullable Value value) {
        Variable variable = new Variable();
        variable.setName(name);
        variable.setType(
                map.nameOfType(value == null ? declaredType : value.type().name()));
        variable.setValue(brief(value));
        if (value instanceof ObjectReference object && !(value instanceof StringReference)) {
            Items items = Items.of(object, map);
            variable.setVariablesReference(keep(new Container(() -> fields(object, items != null), items)));
            if (items != null) {
                variable.setIndexedVariables(items.count());
                variable.setValue(variable.getType() + " (" + items.count() + ") " + preview(items));
            }
        }
        return variable;
    }

    /** Whether the source declares it. The compiler's own variables have names that no program could. */
    static boolean isDeclared(String name) {
        return name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
    }

    /** The inherited ones first. A collection shows only those that a class of the user's has added. */
    List<Variable> fields(ObjectReference object, boolean isCollection) {
        ReferenceType type = object.referenceType();
        boolean isMonkey = map.originOf(type) != null;
        return type.allFields().stream()
                .filter(field -> !field.isStatic() && isDeclared(SourceNames.member(field.name())))
                .filter(field -> isCollection
                        ? map.isUsers(field.declaringType())
                        : !isMonkey || map.originOf(field.declaringType()) != null)
                .sorted(Comparator.comparingInt(
                        (Field field) -> field.declaringType().allFields().size()))
                .map(field -> describe(SourceNames.member(field.name()), field.typeName(), object.getValue(field)))
                .toList();
    }

    private static boolean isByPosition(Items items) {
        return !items.at().apply(0).hasKey();
    }

    private Variable item(Items items, int index) {
        Items.Item item = items.at().apply(index);
        if (item.key() instanceof ObjectReference key && !(key instanceof StringReference)) {
            Variable pair = new Variable();
            pair.setName("[" + index + "]");
            pair.setValue(brief(item));
            pair.setVariablesReference(
                    group(() -> List.of(describe("Key", "Object", key), describe("Value", "Object", item.value()))));
            return pair;
        }
        return describe("[" + (item.hasKey() ? brief(item.key()) : index) + "]", "Object", item.value());
    }

    private String preview(Items items) {
        List<String> shown = new ArrayList<>();
        for (int index = 0; index < Math.min(items.count(), PREVIEWED_ITEMS); index++) {
            shown.add(brief(items.at().apply(index)));
        }
        return "[" + String.join(", ", shown) + (items.count() > shown.size() ? ", ...]" : "]");
    }

    private String brief(Items.Item item) {
        return (item.hasKey() ? brief(item.key()) + ": " : "") + brief(item.value());
    }

    private String brief(@Nullable Value value) {
        if (value == null) {
            return "Null";
        }
        if (value instanceof BooleanValue truth) {
            return truth.value() ? "True" : "False";
        }
        if (value instanceof StringReference text) {
            return quote(text.value());
        }
        return value instanceof ObjectReference ? map.nameOfType(value.type().name()) : value.toString();
    }

    private static String quote(String text) {
        String shown = text.substring(0, Math.min(text.length(), LONGEST_STRING));
        return '"'
                + shown.replace("~", "~~")
                        .replace("\"", "~q")
                        .replace("\n", "~n")
                        .replace("\r", "~r")
                        .replace("\t", "~t")
                        .replace("\0", "~z")
                + (shown.length() < text.length() ? "\"..." : "\"");
    }

    private int keep(Container container) {
        containers.put(++lastNumber, container);
        return lastNumber;
    }
}
