package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;

/** Turns a switch with too many keys into a binary search that ends in small switches, each in a piece. */
final class SwitchSearch implements Comparator<SwitchSearch.Entry> {
    private final Stmt.Switch choice;
    private final Expr subject;
    private final int limit;
    private final Pieces pieces;
    private final int line;
    private final List<Stmt.Block> bodies = new ArrayList<>();
    private final Stmt.Block otherwise;

    /** A key, and the index of its case. */
    record Entry(Expr.Constant key, int branch) {}

    SwitchSearch(Stmt.Switch choice, Local subject, int limit, Pieces pieces, int line) {
        this.choice = choice;
        this.subject = new Expr.GetLocal(subject);
        this.limit = limit;
        this.pieces = pieces;
        this.line = line;
        this.otherwise = repeatable(choice.otherwise());
    }

    Stmt build() {
        List<Entry> entries = new ArrayList<>();
        for (Stmt.Case branch : choice.cases()) {
            for (Expr.Constant key : branch.keys()) {
                entries.add(new Entry(key, bodies.size()));
            }
            bodies.add(branch.keys().size() > 1 ? repeatable(branch.body()) : branch.body());
        }
        entries.sort(this);
        return search(entries);
    }

    @Override
    public int compare(Entry left, Entry right) {
        if (left.key().value() instanceof String a && right.key().value() instanceof String b) {
            return a.compareTo(b);
        }
        return ((Integer) Objects.requireNonNull(left.key().value()))
                .compareTo((Integer) right.key().value());
    }

    /** A body that may stand in several of the small switches. */
    private Stmt.Block repeatable(Stmt.Block body) {
        return body.statements().isEmpty() ? body : Stmt.Block.of(pieces.outline(body.statements(), line));
    }

    private Stmt search(List<Entry> entries) {
        Stmt result = switchOn(entries);
        if (entries.size() > 1 && CodeSize.of(result) > limit) {
            int middle = entries.size() / 2;
            Expr isLow =
                    Expr.Binary.of(BinaryOp.LESS, subject, entries.get(middle).key(), 0);
            Stmt.Block low = Stmt.Block.of(search(entries.subList(0, middle)));
            result = new Stmt.If(isLow, low, Stmt.Block.of(search(entries.subList(middle, entries.size()))), line);
            if (CodeSize.of(result) <= limit / 2) {
                return result;
            }
        }
        return pieces.outline(List.of(result), line);
    }

    private Stmt switchOn(List<Entry> entries) {
        Map<Integer, Stmt.Case> cases = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Stmt.Case branch = cases.get(entry.branch());
            if (branch == null) {
                branch = new Stmt.Case(new ArrayList<>(), bodies.get(entry.branch()));
                cases.put(entry.branch(), branch);
            }
            branch.keys().add(entry.key());
        }
        return new Stmt.Switch(subject, List.copyOf(cases.values()), otherwise, line);
    }
}
