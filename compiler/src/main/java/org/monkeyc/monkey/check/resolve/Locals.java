package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.tree.Name;

/** The parameters and Locals of one routine, in its nested blocks. */
public final class Locals {
    /** A local in an open block, with the one of the same name that it hides. */
    private record Entry(
            LocalSymbol local, int depth, @Nullable Entry hidden) {}

    private final Map<String, Entry> visible = new HashMap<>();
    private final List<Entry> open = new ArrayList<>();
    private final List<LocalSymbol> ended = new ArrayList<>();
    private int depth;

    public void enterBlock() {
        depth++;
    }

    public void leaveBlock() {
        depth--;
        while (!open.isEmpty() && open.get(open.size() - 1).depth() > depth) {
            Entry last = open.remove(open.size() - 1);
            ended.add(last.local());
            if (last.hidden() == null) {
                visible.remove(last.local().name());
            } else {
                visible.put(last.local().name(), last.hidden());
            }
        }
    }

    LocalSymbol add(Name name, Type type) {
        LocalSymbol local = new LocalSymbol(name.text(), name.span(), type, open.size() + ended.size());
        Entry entry = new Entry(local, depth, visible.get(name.text()));
        visible.put(name.text(), entry);
        open.add(entry);
        return local;
    }

    @Nullable
    LocalSymbol find(String name) {
        Entry entry = visible.get(name);
        return entry == null ? null : entry.local();
    }

    @Nullable
    LocalSymbol inInnermostBlock(String name) {
        Entry entry = visible.get(name);
        return entry == null || entry.depth() != depth ? null : entry.local();
    }

    /** The latest local of that name whose block has ended. */
    @Nullable
    LocalSymbol ended(String name) {
        for (int i = ended.size() - 1; i >= 0; i--) {
            if (ended.get(i).name().equals(name)) {
                return ended.get(i);
            }
        }
        return null;
    }

    Set<String> names() {
        return visible.keySet();
    }

    /** Those that nothing hides, in order of declaration. */
    public List<LocalSymbol> visible() {
        List<LocalSymbol> all = new ArrayList<>();
        for (Entry entry : open) {
            if (visible.get(entry.local().name()) == entry) {
                all.add(entry.local());
            }
        }
        return all;
    }
}
