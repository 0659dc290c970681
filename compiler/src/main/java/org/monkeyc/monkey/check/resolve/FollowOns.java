package org.monkeyc.monkey.check.resolve;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.Slips;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.monkey.tree.ModuleTree.Doubt;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Tells the errors that are effects of another mistake from those that stand by themselves. */
final class FollowOns {
    private static final String IMPORT_HINT = NameMessage.ADD_IMPORT.template().replace("{0}'", "");

    private FollowOns() {}

    /** Whether the error rests on the parser's guess at text that had a syntax error. */
    static boolean isInGuess(ModuleTree module, Diagnostic error) {
        boolean isDuplicate =
                error.message() == NameMessage.DUPLICATE_NAME || error.message() == NameMessage.DUPLICATE_OVERLOAD;
        Span twin =
                isDuplicate && !error.notes().isEmpty() ? error.notes().get(0).span() : null;
        for (ModuleTree.Guess guess : module.guesses()) {
            boolean isInside = startsIn(error.span(), guess.span()) || startsIn(twin, guess.span());
            if (isInside
                    && guess.doubt() != Doubt.SCOPE
                    && !(guess.doubt() == Doubt.ALL_BUT_NAMES && isUnknown(error))) {
                return true;
            }
            if (!isInside
                    && (guess.doubt() == Doubt.MAY_DECLARE || guess.doubt() == Doubt.SCOPE)
                    && (isAboutName(error) || error.message() == TypeMessage.NO_OVERLOAD)
                    && mentions(
                            guess.span().text(),
                            Objects.requireNonNull(error.span()).text())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a name in a broken line is a known one with more run into it, as when 0 is typed for a bracket. */
    static boolean runsIntoFault(ModuleTree module, Name name, Set<String> known) {
        String text = name.text();
        if (isInBrokenLine(module, name)) {
            for (int end = 1; end < text.length(); end++) {
                if (!Character.isLowerCase(text.charAt(end)) && known.contains(text.substring(0, end))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a name is in the part of a line with a syntax error whose names are still checked. */
    static boolean isInBrokenLine(ModuleTree module, Name name) {
        for (ModuleTree.Guess guess : module.guesses()) {
            if (guess.doubt() == Doubt.ALL_BUT_NAMES && startsIn(name.span(), guess.span())) {
                return true;
            }
        }
        return false;
    }

    /** The slips that still parse, such as {@code n++}, and that may explain the error. */
    static List<Diagnostic> slipsBehind(Diagnostic error) {
        Span span = error.span();
        if (span == null || isUnknown(error)) {
            return List.of();
        }
        Message message = error.message();
        boolean lacksValue = message == TypeMessage.MISSING_ARGUMENT
                || message == TypeMessage.NO_OVERLOAD
                || message == TypeMessage.RETURN_NEEDS_VALUE;
        Diagnostic quoted = lacksValue ? Slips.quotedAfter(span) : null;
        return quoted != null ? List.of(quoted) : Slips.around(span);
    }

    /** What errors have in common if one repair would end them all, such as declaring a name. Null if nothing. */
    static @Nullable Object subjectOf(Diagnostic error) {
        Span span = error.span();
        if (span == null) {
            return null;
        }
        if (error.message() == NameMessage.DUPLICATE_NAME) {
            return List.of(span.file(), span.line());
        }
        if (error.hint() != null && error.hint().startsWith(IMPORT_HINT)) {
            return error.hint();
        }
        if (isAboutName(error) || error.message() == TypeMessage.NOT_CALLABLE) {
            return span.text();
        }
        Message message = error.message();
        boolean citesDeclaration =
                !error.notes().isEmpty() && error.notes().get(0).span() != null;
        boolean isMisuse = message == TypeMessage.READ_ONLY
                || message == TypeMessage.WRITE_ONLY
                || message == TypeMessage.NOT_A_PROPERTY
                || (citesDeclaration
                        && (message == TypeMessage.WRONG_ARGUMENT
                                || message == TypeMessage.MISSING_ARGUMENT
                                || message == TypeMessage.TOO_MANY_ARGUMENTS));
        return isMisuse ? error.text() : null;
    }

    /** Whether a declaration of the name would have prevented the error. */
    private static boolean isAboutName(Diagnostic error) {
        return isUnknown(error)
                || error.message() == NameMessage.AMBIGUOUS_NAME
                || error.message() == NameMessage.NOT_A_TYPE;
    }

    private static boolean mentions(String text, String name) {
        for (int at = 0; at < text.length(); at++) {
            int end = Characters.skipWord(text, at);
            if (end - at == name.length() && text.startsWith(name, at)) {
                return true;
            }
            at = end;
        }
        return false;
    }

    private static boolean isUnknown(Diagnostic error) {
        Message message = error.message();
        return message == NameMessage.UNKNOWN_NAME
                || message == NameMessage.UNKNOWN_TYPE
                || message == NameMessage.UNKNOWN_MEMBER
                || message == NameMessage.UNKNOWN_IN_MODULE
                || message == NameMessage.UNKNOWN_THROUGH_IMPORT;
    }

    private static boolean startsIn(@Nullable Span inner, Span outer) {
        return inner != null
                && inner.file() == outer.file()
                && inner.start() >= outer.start()
                && inner.start() < outer.end();
    }
}
