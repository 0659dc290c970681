package org.monkeyc.tools.editor.dap;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ClassType;
import com.sun.jdi.IntegerValue;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The items of an array or a standard collection. A program holds only the methods that it calls, so they have to be
 * read from private fields. All that is known of those is here, and VariablesTest holds it.
 *
 * @param at gives an item by its position, and reads no more of the program's memory than it must
 */
record Items(int count, IntFunction<Item> at) {
    /** One value, or a key with its value. */
    record Item(
            boolean hasKey, @Nullable Value key, @Nullable Value value) {
        static Item of(@Nullable Value value) {
            return new Item(false, null, value);
        }
    }

    /** Null for any other object. */
    static @Nullable Items of(ObjectReference object, SourceMap map) {
        if (object instanceof ArrayReference array) {
            return new Items(array.length(), index -> Item.of(array.getValue(index)));
        }
        for (ClassType type = (ClassType) object.referenceType(); type != null; type = type.superclass()) {
            SourceMap.Origin origin = map.originOf(type);
            if (origin != null && origin.file().isBuiltIn() && origin.name().contains("<")) {
                Items items = of(new Part(object, map), origin.name().split("<", -1)[0]);
                if (items != null) {
                    return items;
                }
            }
        }
        return null;
    }

    private static @Nullable Items of(Part self, String generic) {
        return switch (generic) {
            case "Stack" -> ring(self, "data", 0);
            case "Deque" -> ring(self, "ring", self.number("start"));
            case "List" -> list(self.link("head"));
            case "Map" -> map(self);
            case "Set" -> keys(self.link("members"));
            default -> null;
        };
    }

    private static Items ring(Part self, String storage, int start) {
        return new Items(self.number("length"), index -> {
            ArrayReference slots = self.array(storage);
            return Item.of(slots.getValue((start + index) % slots.length()));
        });
    }

    private static @Nullable Items list(@Nullable Part head) {
        if (head == null) {
            return null;
        }
        Chain nodes = new Chain(head.link("succ"));
        return new Items(head.number("count"), index -> Item.of(nodes.get(index).get("item")));
    }

    private static Items map(Part map) {
        Part first = map.link("first");
        List<Part> hashed = new ArrayList<>();
        Chain chain = new Chain(first);
        return new Items(map.number("count"), index -> {
            if (first == null && hashed.isEmpty()) {
                hashed.addAll(sortedBuckets(map));
            }
            Part node = first == null ? hashed.get(index) : chain.get(index);
            return new Item(true, node.get("key"), node.get("value"));
        });
    }

    private static @Nullable Items keys(@Nullable Part map) {
        if (map == null) {
            return null;
        }
        Items pairs = map(map);
        return new Items(pairs.count, index -> Item.of(pairs.at.apply(index).key()));
    }

    /** A map of Ints or Strings has no order until the program walks it. */
    private static List<Part> sortedBuckets(Part map) {
        record Keyed(Part node, int number, String text) {}
        List<Keyed> nodes = new ArrayList<>();
        for (Value bucket : map.array("buckets").getValues()) {
            for (Part node = map.part(bucket); node != null; node = node.link("sibling")) {
                Value key = node.get("key");
                nodes.add(new Keyed(
                        node,
                        key instanceof IntegerValue number ? number.value() : 0,
                        key instanceof StringReference text ? text.value() : ""));
            }
        }
        nodes.sort(Comparator.comparingInt(Keyed::number).thenComparing(Keyed::text));
        return nodes.stream().map(Keyed::node).toList();
    }

    /** Linked nodes, followed as far as has been asked. */
    private static final class Chain {
        private final List<Part> seen = new ArrayList<>();
        private final @Nullable Part first;

        Chain(@Nullable Part first) {
            this.first = first;
        }

        Part get(int index) {
            while (seen.size() <= index) {
                Part next = seen.isEmpty() ? first : seen.get(seen.size() - 1).link("succ");
                seen.add(Objects.requireNonNull(next, "the collection is being changed"));
            }
            return seen.get(index);
        }
    }

    /** A collection or a node, seen through the fields of standard classes, whose names a subclass may reuse. */
    private record Part(ObjectReference object, SourceMap map) {
        /** A field that the program never reaches is left out of its class, and counts as Null or 0. */
        @Nullable
        Value get(String name) {
            return object.referenceType().allFields().stream()
                    .filter(field -> field.name().equals(name) && !map.isUsers(field.declaringType()))
                    .findFirst()
                    .map(object::getValue)
                    .orElse(null);
        }

        int number(String name) {
            return get(name) instanceof IntegerValue number ? number.value() : 0;
        }

        ArrayReference array(String name) {
            return (ArrayReference) Objects.requireNonNull(get(name));
        }

        @Nullable
        Part link(String name) {
            return part(get(name));
        }

        @Nullable
        Part part(@Nullable Value value) {
            return value == null ? null : new Part((ObjectReference) value, map);
        }
    }
}
