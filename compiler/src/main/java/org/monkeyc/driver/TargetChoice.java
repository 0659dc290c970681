package org.monkeyc.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.TargetMessage;
import org.monkeyc.monkey.preprocess.Chain;
import org.monkeyc.monkey.preprocess.Config;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.source.SourceFiles;

/**
 * Chooses the branches of the chains that test TARGET and never name "jvm". Whether a branch can be built is known only
 * by building it, so a refused program is tried again in another way. One without such chains is compiled once.
 */
final class TargetChoice {
    /** The original's desktop target, which is the most like ours. */
    private static final String DESKTOP = "glfw";

    /** Each wrong guess costs a build, and a program that no choice can save must still fail soon. */
    private static final int MAX_DEAD_ENDS = 6;

    private final Job job;
    private final SourceFiles files;
    private final Diagnostics diagnostics;
    private final Steps steps;
    private final Set<Set<String>> tried = new HashSet<>();
    private int deadEnds;

    TargetChoice(Job job, SourceFiles files, Diagnostics diagnostics, Steps steps) {
        this.job = job;
        this.files = files;
        this.diagnostics = diagnostics;
        this.steps = steps;
    }

    Product compile() throws Misdirected {
        String like = job.sources().like();
        Attempt chosen;
        if (like != null && !like.equals(Config.JVM)) {
            chosen = like(like);
        } else if (like != null || job.sources().defines().containsKey("TARGET")) {
            chosen = attempt(TargetChains.plain());
        } else {
            chosen = byDefault();
        }
        passOn(chosen.diagnostics());
        return Objects.requireNonNullElse(chosen.product(), Product.NONE);
    }

    private Attempt byDefault() throws Misdirected {
        Attempt own = attempt(TargetChains.comparedWith(DESKTOP));
        List<Chain> differing = own.chains().unchanged();
        if (differing.isEmpty()) {
            return own;
        }
        if (!own.isRefused()) {
            Diagnostic warning = Diagnostic.warning(differing.get(0).head(), TargetMessage.DECIDED_OTHERWISE, DESKTOP);
            diagnostics.report(listing(warning, differing.subList(1, differing.size()), TargetMessage.AND_THIS_CHAIN)
                    .withNote(null, TargetMessage.CHOOSE_WITH_LIKE, DESKTOP));
            return own;
        }
        Attempt other = like(DESKTOP);
        if (other.chains().changed().isEmpty() || !other.isBetterThan(own)) {
            return own;
        }
        Diagnostic reason = own.errors().get(0);
        Diagnostic note = Diagnostic.error(reason.span(), TargetMessage.BUILT_LIKE, DESKTOP, reason.text());
        diagnostics.report(
                listing(note.withSeverity(Severity.NOTE), other.chains().changed(), TargetMessage.CHANGED_CHAIN));
        return other;
    }

    private Attempt like(String target) throws Misdirected {
        Attempt first = attempt(TargetChains.like(target, Set.of()));
        Attempt best =
                first.isRefused() && Suspects.lacksOnlyNativeCode(first) ? keepMore(target, Set.of(), first) : first;
        for (Chain kept : best.chains().unchanged()) {
            best.diagnostics()
                    .report(Diagnostic.error(kept.head(), TargetMessage.KEPT_CHAIN, target)
                            .withSeverity(Severity.NOTE));
        }
        return best;
    }

    /** Searches, depth first, for further chains to leave with the jvm's branch, so that the program builds. */
    private Attempt keepMore(String target, Set<String> kept, Attempt refused) throws Misdirected {
        Attempt best = refused;
        for (Set<String> guess : new Suspects(refused).guesses()) {
            Set<String> more = new HashSet<>(kept);
            more.addAll(guess);
            if (best.isRefused() && deadEnds < MAX_DEAD_ENDS && tried.add(more)) {
                Attempt next = attempt(TargetChains.like(target, more));
                next = next.isRefused() ? keepMore(target, more, next) : next;
                best = next.isBetterThan(best) ? next : best;
            }
        }
        deadEnds++;
        return best;
    }

    private Attempt attempt(TargetChains chains) throws Misdirected {
        Diagnostics own = new Diagnostics();
        try {
            return new Driver(job, chains, files, own, steps).compile();
        } catch (Misdirected | RuntimeException | Error e) {
            passOn(own);
            throw e;
        }
    }

    private void passOn(Diagnostics own) {
        for (Diagnostic said : own.all()) {
            diagnostics.report(said);
        }
    }

    private static Diagnostic listing(Diagnostic lead, List<Chain> chains, TargetMessage entry) {
        Diagnostic full = lead;
        for (Chain chain : chains) {
            full = full.withNote(null, entry, chain.place(), chain.head().text().strip());
        }
        return full;
    }
}
