package org.monkeyc.driver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.DirectiveMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.walk.UseSites;
import org.monkeyc.monkey.preprocess.IfChain;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Guesses which of the chains that took another target's branch are to blame for the errors of an attempt. */
final class SuspectChains {
    private final Attempt attempt;
    private final List<Span> faults = new ArrayList<>();

    SuspectChains(Attempt attempt) {
        this.attempt = attempt;
        for (Diagnostic error : attempt.errors()) {
            Span place = error.span();
            if (place != null) {
                faults.add(inMonkeyCode(place));
            }
        }
    }

    /** Any other error is a mistake in the branch that the user asked for, and is shown. */
    static boolean lacksOnlyNativeCode(Attempt refused) {
        if (refused.source() != null) {
            return true;
        }
        for (Diagnostic error : refused.errors()) {
            String text = error.span() == null ? "" : error.span().text();
            // The #Error of a standard module, such as one for phones, is reported at its import.
            boolean isAbsentModule = error.message() == DirectiveMessage.ERROR_DIRECTIVE && !text.startsWith("#");
            boolean isUnknown =
                    error.message() == NameMessage.UNKNOWN_NAME || error.message() == NameMessage.UNKNOWN_TYPE;
            if (!isAbsentModule && !(isUnknown && refused.chains().isForSomeLanguage(text))) {
                return false;
            }
        }
        return true;
    }

    /** Sets of {@link IfChain#place}s, the likeliest first. */
    List<Set<String>> narrowGuesses() {
        return List.of(declarers(), callers());
    }

    /** These may take in chains that are not at fault. */
    List<Set<String>> wideGuesses() {
        return List.of(allCauses(), neighbours());
    }

    /** The nearest chain around each fault, in its own file. The jvm's branch often has Monkey code in its place. */
    private Set<String> declarers() {
        Set<String> found = new HashSet<>();
        for (Span fault : faults) {
            List<IfChain> causes = attempt.chains().causesOf(fault);
            if (!causes.isEmpty() && causes.get(0).head().file() == fault.file()) {
                found.add(causes.get(0).place());
            }
        }
        return found;
    }

    /** Also the chains further out, and those that import a fault's module. */
    private Set<String> allCauses() {
        Set<String> found = new HashSet<>();
        for (Span fault : faults) {
            for (IfChain cause : attempt.chains().causesOf(fault)) {
                found.add(cause.place());
            }
        }
        return found;
    }

    /** The nearest chain on each path by which the program reaches a faulty extern. */
    private Set<String> callers() {
        Set<String> found = new HashSet<>();
        FrontEnds.Translation source = attempt.source();
        if (source == null) {
            return found;
        }
        UseSites mentions = new UseSites(source.program());
        List<Span> queue = new ArrayList<>(faults);
        for (int i = 0; i < queue.size(); i++) {
            for (UseSites.Mention mention : mentions.take(queue.get(i))) {
                List<IfChain> causes = attempt.chains().causesOf(mention.user().file(), mention.line());
                if (causes.isEmpty()) {
                    queue.add(mention.user());
                } else {
                    found.add(causes.get(0).place());
                }
            }
        }
        return found;
    }

    /** Those in the file of a fault or of a kept chain: one chain may declare what another leaves out. */
    private Set<String> neighbours() {
        Set<SourceFile> files = new HashSet<>();
        for (Span fault : faults) {
            files.add(fault.file());
        }
        for (IfChain kept : attempt.chains().unchanged()) {
            files.add(kept.head().file());
        }
        Set<String> found = new HashSet<>();
        for (IfChain changed : attempt.chains().changed()) {
            if (files.contains(changed.head().file())) {
                found.add(changed.place());
            }
        }
        return found;
    }

    /** A fault in a Java file is that of its import. */
    private Span inMonkeyCode(Span place) {
        FrontEnds.Translation source = attempt.source();
        for (FileImport imported : source == null ? List.<FileImport>of() : source.imports()) {
            if (imported.path().toString().equals(place.file().path())) {
                return imported.span();
            }
        }
        return place;
    }
}
