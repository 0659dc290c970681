package org.monkeyc.siblings.dynamic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.siblings.closure.CaptureMode;

/**
 * The variables around the point that the resolver has reached, and which of them are bound there. A name means the
 * innermost variable that is bound when it is read; knowing which that is spares nearly every read a run-time search.
 */
final class Scopes {
    /**
     * What a name may mean.
     *
     * @param variables those that may be bound, innermost first
     * @param isSure whether the last of them is certainly bound
     * @param isVisible whether the language lets the name be used here
     */
    record Meaning(List<Variable> variables, boolean isSure, boolean isVisible) {}

    private final LanguageRules rules;
    private final Deque<Map<String, Variable>> scopes = new ArrayDeque<>();

    /** Those with a binding earlier in the text. */
    private final Set<Variable> seen = new HashSet<>();

    /** Those bound on every path to here, and the same in order of binding, so that a branch can be taken back. */
    private final Set<Variable> bound = new HashSet<>();

    private final List<Variable> trail = new ArrayList<>();

    /** Those that will be bound before any function is next called. */
    private final Set<Variable> promised = new HashSet<>();

    /** The owner of each enclosing loop, where a later binding may already have run. */
    private final List<Lambda> looping = new ArrayList<>();

    Scopes(LanguageRules rules) {
        this.rules = rules;
    }

    void open() {
        scopes.push(new HashMap<>());
    }

    void close() {
        scopes.pop();
    }

    void add(Variable variable) {
        scopes.element().put(variable.name(), variable);
    }

    boolean hasInnermost(String name) {
        return scopes.element().containsKey(name);
    }

    Variable innermost(String name) {
        return Objects.requireNonNull(scopes.element().get(name));
    }

    void bind(Variable variable) {
        seen.add(variable);
        promised.remove(variable);
        if (bound.add(variable)) {
            trail.add(variable);
        }
    }

    void promise(Variable variable) {
        promised.add(variable);
    }

    int mark() {
        return trail.size();
    }

    /** Forgets the bindings since the mark, which may not have run, and gives them. */
    Set<Variable> undo(int mark) {
        List<Variable> since = trail.subList(mark, trail.size());
        Set<Variable> undone = new LinkedHashSet<>(since);
        bound.removeAll(undone);
        since.clear();
        return undone;
    }

    void enterLoop(Lambda owner) {
        looping.add(owner);
    }

    void leaveLoop() {
        looping.remove(looping.size() - 1);
    }

    Meaning find(String name, Lambda reader) {
        List<Variable> variables = new ArrayList<>();
        boolean isVisible = false;
        for (Map<String, Variable> scope : scopes) {
            Variable variable = scope.get(name);
            if (variable == null) {
                continue;
            }
            boolean isReadLater =
                    variable.owner() != reader && (variable.isGlobal() || rules.capture() == CaptureMode.SHARE);
            if (bound.contains(variable) || (isReadLater && promised.contains(variable))) {
                variables.add(variable);
                return new Meaning(variables, true, true);
            }
            isVisible |= isReadLater || seen.contains(variable) || !rules.bindsBeforeUse();
            if (isReadLater || seen.contains(variable) || looping.contains(variable.owner())) {
                variables.add(variable);
            }
        }
        return new Meaning(variables, false, isVisible);
    }

    /** The names that may be used here. */
    List<String> visibleNames(Lambda reader) {
        List<String> names = new ArrayList<>();
        for (Map<String, Variable> scope : scopes) {
            for (String name : scope.keySet()) {
                if (find(name, reader).isVisible()) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    /** Whether any scope around here binds the name, however late. */
    boolean isBoundAnywhere(String name) {
        for (Map<String, Variable> scope : scopes) {
            if (scope.containsKey(name)) {
                return true;
            }
        }
        return false;
    }
}
