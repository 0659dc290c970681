package org.monkeyc.monkey.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * Decides, for one reading of a program, the chains that test TARGET and never name "jvm". It finds those that another
 * target would decide otherwise, changes them if it is asked to, and knows which code depends on each change.
 */
public final class TargetChains {
    private final boolean changesChains;
    private final Set<String> kept;

    /** TARGET, and the variables that were computed from it, as they are on the other target. */
    private final Map<String, Object> otherValues = new HashMap<>();

    private final Set<IfChain> differing = new LinkedHashSet<>();

    /** The text of the other target's branch, for the chains that it leaves before the jvm does. */
    private final Map<IfChain, String> otherBranches = new HashMap<>();

    private final List<IfChain> onLanguage = new ArrayList<>();
    private final Set<IfChain> importingForAndroid = new LinkedHashSet<>();

    /** For a chain, in order of opening, the changed chains that have a say in its branch. */
    private final Map<IfChain, Set<IfChain>> causesOfChains = new LinkedHashMap<>();

    private final Map<String, Set<IfChain>> causesOfSettings = new HashMap<>();
    private final Map<SourceFile, Span> firstImports = new HashMap<>();

    private TargetChains(@Nullable String other, boolean changesChains, Set<String> kept) {
        this.changesChains = changesChains;
        this.kept = kept;
        if (other != null) {
            otherValues.put("TARGET", other);
        }
    }

    /** Leaves every chain to the config variables. */
    public static TargetChains plain() {
        return new TargetChains(null, false, Set.of());
    }

    /** Changes no chain, but finds those that {@code target} would decide otherwise. */
    public static TargetChains comparedWith(String target) {
        return new TargetChains(target, false, Set.of());
    }

    /** Decides the chains as on {@code target}, except those whose {@link IfChain#place} is in {@code kept}. */
    public static TargetChains like(String target, Set<String> kept) {
        return new TargetChains(target, true, kept);
    }

    /** Decides the chains in the same way, for another reading of the program. */
    public TargetChains again() {
        return changesChains ? like(String.valueOf(otherValues.get("TARGET")), kept) : plain();
    }

    /** The chains that the other target decides otherwise, and that took its branch. */
    public List<IfChain> changed() {
        List<IfChain> changed = new ArrayList<>(differing);
        changed.removeAll(unchanged());
        return changed;
    }

    /** The chains that the other target decides otherwise, but that took the jvm's branch. */
    public List<IfChain> unchanged() {
        List<IfChain> unchanged = new ArrayList<>();
        for (IfChain chain : differing) {
            if (!mayChange(chain)) {
                unchanged.add(chain);
            }
        }
        return unchanged;
    }

    /** The changed chains because of which a line may be in the program, the nearest first. */
    public List<IfChain> causesOf(SourceFile file, int line) {
        Set<IfChain> causes = new LinkedHashSet<>();
        List<IfChain> chains = new ArrayList<>(causesOfChains.keySet());
        for (int i = chains.size() - 1; i >= 0; i--) {
            if (chains.get(i).contains(file, line)) {
                causes.addAll(causesOfChains.getOrDefault(chains.get(i), Set.of()));
            }
        }
        Span imported = chains.isEmpty() ? null : firstImports.get(file);
        if (imported != null) {
            causes.addAll(causesOf(imported));
        }
        return List.copyOf(causes);
    }

    public List<IfChain> causesOf(Span place) {
        return causesOfChains.isEmpty() ? List.of() : causesOf(place.file(), place.line());
    }

    /** Whether a name stands in a chain that tests LANG, as does an extern that is declared only for C++. */
    public boolean isForSomeLanguage(String name) {
        for (IfChain chain : onLanguage) {
            if (chain.hasWord(name)) {
                return true;
            }
        }
        return false;
    }

    /** Is told of the import at which a module is read. */
    public void imported(SourceFile module, Span place) {
        firstImports.put(module, place);
    }

    /** Is told of an import at which Android's Java file stands in for a missing one. */
    public void importedForAndroid(Span place) {
        for (IfChain cause : causesOf(place)) {
            if (cause.contains(place.file(), place.line())) {
                importingForAndroid.add(cause);
                return;
            }
        }
    }

    /** The changed chains whose new branch holds such an import. */
    public List<IfChain> importingForAndroid() {
        return List.copyOf(importingForAndroid);
    }

    /** Whether {@link #decide} has any interest in a condition. */
    boolean bearOn(EvaluatedExpression condition) {
        for (String name : condition.namesRead()) {
            if (otherValues.containsKey(name)
                    || causesOfSettings.containsKey(name)
                    || (changesChains && name.equals("LANG"))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the condition of a chain at an offset holds. */
    boolean decide(IfChain chain, int offset, EvaluatedExpression condition, ConfigVariables config) {
        boolean holds = DirectiveEvaluator.isTrue(condition.value());
        Object other = chain.namesJvm ? null : onOtherTarget(condition, config);
        Set<IfChain> causes = new LinkedHashSet<>();
        if (other != null && DirectiveEvaluator.isTrue(other) != holds) {
            if (differing.add(chain) && !holds && !changesChains) {
                otherBranches.put(chain, chain.branchAt(offset));
            }
            if (mayChange(chain)) {
                holds = !holds;
                causes.add(chain);
            }
        }
        for (String name : condition.namesRead()) {
            causes.addAll(causesOfSettings.getOrDefault(name, Set.of()));
        }
        add(causesOfChains, chain, causes);
        for (String setting : chain.settings) {
            add(causesOfSettings, setting, causes);
        }
        if (condition.namesRead().contains("LANG")) {
            onLanguage.add(chain);
        }
        return holds;
    }

    /** Is told of the branch that a chain takes. If the other target's has the same text, nothing differs. */
    void took(IfChain chain, int offset) {
        if (chain.branchAt(offset).equals(otherBranches.get(chain))) {
            differing.remove(chain);
        }
    }

    /** Is told of a variable that is about to get its first value, because a chain may test TARGET through it. */
    void define(String name, Span place, EvaluatedExpression definition, boolean namesJvm, ConfigVariables config) {
        Object other = namesJvm || otherValues.isEmpty() ? null : onOtherTarget(definition, config);
        other = other instanceof String text ? config.overlaid(otherValues).expand(text) : other;
        if (other != null && !other.equals(definition.value())) {
            otherValues.put(name, other);
        }
        add(causesOfSettings, name, new LinkedHashSet<>(causesOf(place)));
    }

    private boolean mayChange(IfChain chain) {
        return changesChains && !kept.contains(chain.place());
    }

    /** Null if it has no value there. */
    private @Nullable Object onOtherTarget(EvaluatedExpression expression, ConfigVariables config) {
        try {
            return new DirectiveEvaluator(config.overlaid(otherValues)).evaluate(expression.tree());
        } catch (DirectiveEvaluator.Failure e) {
            return null;
        }
    }

    private static <K> void add(Map<K, Set<IfChain>> table, K key, Set<IfChain> causes) {
        if (!causes.isEmpty()) {
            Set<IfChain> all = new LinkedHashSet<>(table.getOrDefault(key, Set.of()));
            all.addAll(causes);
            table.put(key, all);
        }
    }
}
