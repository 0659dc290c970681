package org.monkeyc.siblings.dynamic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Function;
import org.monkeyc.siblings.closure.CaptureMode;

/**
 * Where the untyped languages differ in the meaning of the same tree.
 *
 * @param capture how a function keeps the variables of the functions around it
 * @param functionsNameThemselves whether, in a function that is bound to a name, the name means that function for good
 * @param bindsBeforeUse whether a name needs a binding earlier in the text. A function may always use a later global
 * @param strict whether a name that is not bound yet traps rather than being null, a condition must be a boolean, and
 *     parameters must have distinct names
 * @param hasStrings whether {@code +} may be joining strings
 * @param builtins what a name means when no variable hides it. Each is made by {@link RuntimeSymbols#builtin}
 */
public record LanguageRules(
        CaptureMode capture,
        boolean functionsNameThemselves,
        boolean bindsBeforeUse,
        boolean strict,
        boolean hasStrings,
        List<Function> builtins) {

    @Nullable
    Function builtin(String name) {
        for (Function builtin : builtins) {
            if (builtin.name().equals(name)) {
                return builtin;
            }
        }
        return null;
    }
}
