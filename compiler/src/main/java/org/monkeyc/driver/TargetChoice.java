package org.monkeyc.driver;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.TargetMessage;
import org.monkeyc.monkey.preprocess.ConfigVariables;
import org.monkeyc.monkey.preprocess.IfChain;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.source.SourceFiles;

/**
 * Chooses the branches of the chains that test TARGET and never name "jvm". Whether a branch can be built is known only
 * by building it, so a refused program is tried again in another way. One without such chains is compiled once.
 */
final class TargetChoice {
    /** The original's desktop target, which is the most like ours. */
    private static final String DESKTOP = "glfw";

    private static final String ANDROID = "android";

    /** Each guess costs a build, and a program that no choice can save must still fail soon. */
    private static final int MAX_GUESSES = 24;

    private final Job job;
    private final SourceFiles files;
    private final Diagnostics diagnostics;
    private final StepTimer steps;
    private final Set<Set<String>> tried = new HashSet<>();

    TargetChoice(Job job, SourceFiles files, Diagnostics diagnostics, StepTimer steps) {
        this.job = job;
        this.files = files;
        this.diagnostics = diagnostics;
        this.steps = steps;
    }

    Attempt compile() throws BadRequestException {
        String like = job.sources().like();
        Attempt chosen;
        if (like != null && !like.equals(ConfigVariables.JVM)) {
            chosen = like(like);
        } else if (like != null || job.sources().defines().containsKey("TARGET")) {
            chosen = attempt(TargetChains.plain());
        } else {
            chosen = byDefault();
        }
        passOn(chosen.diagnostics());
        return chosen;
    }

    private Attempt byDefault() throws BadRequestException {
        Attempt own = attempt(TargetChains.comparedWith(DESKTOP));
        List<IfChain> differing = own.chains().unchanged();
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

    private Attempt like(String target) throws BadRequestException {
        Attempt best = attempt(TargetChains.like(target, Set.of()));
        if (best.isRefused() && SuspectChains.lacksOnlyNativeCode(best)) {
            best = keepMore(target, Set.of(), best);
        }
        if (!best.isRefused() && !target.equals(ANDROID)) {
            best = avoidAndroid(target, best);
        }
        for (IfChain kept : best.chains().unchanged()) {
            best.diagnostics()
                    .report(Diagnostic.error(kept.head(), TargetMessage.KEPT_CHAIN, target)
                            .withSeverity(Severity.NOTE));
        }
        return best;
    }

    /** Android's Java answers as a phone would, so a branch for unknown targets is better wherever it builds. */
    private Attempt avoidAndroid(String target, Attempt built) throws BadRequestException {
        Attempt best = built;
        for (IfChain chain : built.chains().importingForAndroid()) {
            Set<String> kept = new HashSet<>(Set.of(chain.place()));
            for (IfChain already : best.chains().unchanged()) {
                kept.add(already.place());
            }
            Attempt next = attempt(TargetChains.like(target, kept));
            best = next.isRefused() ? best : next;
        }
        return best;
    }

    /** Searches for further chains to leave with the jvm's branch, as few as it can, so that the program builds. */
    private Attempt keepMore(String target, Set<String> kept, Attempt refused) throws BadRequestException {
        SuspectChains suspects = new SuspectChains(refused);
        Attempt best = tryGuesses(target, kept, suspects.narrowGuesses(), refused);
        return best.isRefused() ? tryGuesses(target, kept, suspects.wideGuesses(), best) : best;
    }

    /** Tries each guess alone before it builds on any. */
    private Attempt tryGuesses(String target, Set<String> kept, List<Set<String>> guesses, Attempt refused)
            throws BadRequestException {
        Map<Set<String>, Attempt> failures = new LinkedHashMap<>();
        for (Set<String> guess : guesses) {
            Set<String> more = new HashSet<>(kept);
            more.addAll(guess);
            if (!guess.isEmpty() && tried.size() < MAX_GUESSES && tried.add(more)) {
                Attempt next = attempt(TargetChains.like(target, more));
                if (!next.isRefused()) {
                    return next;
                }
                failures.put(more, next);
            }
        }
        Attempt best = refused;
        for (Map.Entry<Set<String>, Attempt> failure : failures.entrySet()) {
            Attempt next = keepMore(target, failure.getKey(), failure.getValue());
            if (!next.isRefused()) {
                return next;
            }
            best = next.isBetterThan(best) ? next : best;
        }
        return best;
    }

    private Attempt attempt(TargetChains chains) throws BadRequestException {
        Diagnostics own = new Diagnostics();
        try {
            return new Driver(job, chains, files, own, steps).compile();
        } catch (BadRequestException | RuntimeException | Error e) {
            passOn(own);
            throw e;
        }
    }

    private void passOn(Diagnostics own) {
        for (Diagnostic said : own.all()) {
            diagnostics.report(said);
        }
    }

    private static Diagnostic listing(Diagnostic lead, List<IfChain> chains, TargetMessage entry) {
        Diagnostic full = lead;
        for (IfChain chain : chains) {
            full = full.withNote(null, entry, chain.place(), chain.head().text().strip());
        }
        return full;
    }
}
