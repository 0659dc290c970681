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
        Intrinsic meaning =
                isStandard && function.foreign() == null ? moduleSupport(function) : bufferAccess(function.foreign());
        return meaning == null ? function : function.marked(meaning);
    }

    /** For a function of the runtime's string support. */
    static Function markText(Function function) {
        return switch (function.name()) {
            case "find" -> function.marked(Intrinsic.FIND_TEXT);
            case "contains" -> function.marked(Intrinsic.CONTAINS_TEXT);
            default -> function;
        };
    }

    private static @Nullable Intrinsic moduleSupport(Function function) {
        String owner = function.owner().name();
        int arguments = owner.indexOf('<');
        return switch ((arguments < 0 ? owner : owner.substring(0, arguments)) + "." + function.sourceName()) {
            case "Node.IsUnseen" -> Intrinsic.IS_UNSEEN;
            case "List.ObjectEnumerator" -> Intrinsic.START_WALK;
            case "Glance.Over" -> Intrinsic.START_STEADY_WALK;
            case "Cursor.Leave" -> Intrinsic.END_WALK;
            case "AppCallbacks.Create" -> Intrinsic.START_GAME;
            case "Roll.HasMarks" -> Intrinsic.HAS_MARKS;
            case "Roll.MarkOf" -> Intrinsic.GET_MARK;
            case "Roll.SetMark" -> Intrinsic.SET_MARK;
            case "Roll.Call",
                    "Row.RemoveEach",
                    "Row.Scan",
                    "Row.SqueezeOutGap",
                    "Row.MakeRoom",
                    "Stack.RemoveEach",
                    "Stack.Grow",
                    "Map.AddToTable",
                    "Map.Rehash",
                    "Map.PutInOrder",
                    "Map.Place",
                    "MergeSort.Order" -> Intrinsic.OUT_OF_LINE;
            default -> null;
        };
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
