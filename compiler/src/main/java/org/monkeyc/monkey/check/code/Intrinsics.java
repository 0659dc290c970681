package org.monkeyc.monkey.check.code;

import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Intrinsic;

/** Knows which functions of the standard modules are intrinsics of the IR. */
final class Intrinsics {
    private static final String BUFFER_ACCESS = "org.monkeyc.lib.brl.Access.";

    private Intrinsics() {}

    static Function mark(Function function, boolean isStandard) {
        Intrinsic meaning = isStandard && function.name().equals("IsUnseen")
                ? Intrinsic.IS_UNSEEN
                : bufferAccess(function.foreign());
        return meaning == null ? function : function.marked(meaning);
    }

    private static @Nullable Intrinsic bufferAccess(@Nullable Foreign foreign) {
        if (foreign == null || !foreign.name().startsWith(BUFFER_ACCESS)) {
            return null;
        }
        return switch (foreign.name().substring(BUFFER_ACCESS.length())) {
            case "peekByte", "pokeByte" -> Intrinsic.ACCESS_1_BYTE;
            case "peekShort", "pokeShort" -> Intrinsic.ACCESS_2_BYTES;
            case "peekInt", "pokeInt", "peekFloat", "pokeFloat" -> Intrinsic.ACCESS_4_BYTES;
            case "copy", "peekText", "pokeText" -> Intrinsic.ACCESS_RUN;
            default -> null;
        };
    }
}
