package org.monkeyc.siblings.grammar;

import java.util.ArrayList;
import java.util.List;

/** Measures the tree that a parser is building, so that no later step can run out of stack on it. */
final class TreeDepth {
    /** Of brackets, blocks and prefix operators. Parsing takes about ten frames for each. */
    static final int MOST_NESTING = 5_000;

    /** Of the tree, in which each operator of a chain such as {@code a + b + c} is also a level. */
    static final int MOST_LEVELS = 20_000;

    private static final class Part {
        int links;
        int tallestInner;
    }

    private final List<Part> open = new ArrayList<>(List.of(new Part()));

    int nesting() {
        return open.size();
    }

    /** Starts a nested part; false if that is one too many. */
    boolean enter() {
        open.add(new Part());
        return open.size() <= MOST_NESTING;
    }

    /** Counts a link of a chain; false if that is one too many. */
    boolean link() {
        Part part = open.get(open.size() - 1);
        return ++part.links + part.tallestInner <= MOST_LEVELS;
    }

    void leave() {
        Part inner = open.remove(open.size() - 1);
        Part outer = open.get(open.size() - 1);
        outer.tallestInner = Math.max(outer.tallestInner, inner.links + inner.tallestInner + 1);
    }

    /** Drops the parts that an error left open. */
    void unwindTo(int nesting) {
        open.subList(nesting, open.size()).clear();
    }
}
