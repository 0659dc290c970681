// Plain Java baseline for bookmonkey_collections.mky. Its arrays and maps never change either, and it looks the same
// names up in them.
import java.util.Arrays;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;

class bookmonkey_collections {
    static long fold(long[] items, long start, LongBinaryOperator step) {
        long result = start;
        for (long item : items) result = step.applyAsLong(result, item);
        return result;
    }

    static long[] push(long[] items, long item) {
        long[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = item;
        return longer;
    }

    static long[] range(int size) {
        long[] items = {};
        while (items.length < size) items = push(items, items.length);
        return items;
    }

    static boolean safe(long[] placed, long column) {
        for (int row = 0; row < placed.length; row++) {
            long gap = placed[row] - column;
            long rise = placed.length - row;
            if (gap == 0 || gap == rise || gap == -rise) return false;
        }
        return true;
    }

    static long queens(long[] columns, long[] placed) {
        if (placed.length == columns.length) return 1;
        return fold(columns, 0, (found, column) ->
                safe(placed, column) ? found + queens(columns, push(placed, column)) : found);
    }

    static final Map<String, UnaryOperator<Map<String, Long>>> MOVES = Map.of(
            "north", at -> Map.of("x", at.get("x"), "y", at.get("y") + 1),
            "south", at -> Map.of("x", at.get("x"), "y", at.get("y") - 1),
            "east", at -> Map.of("x", at.get("x") + 1, "y", at.get("y")),
            "west", at -> Map.of("x", at.get("x") - 1, "y", at.get("y")));

    static Map<String, Long> wander(long steps) {
        String[] headings = {"north", "east", "south", "west"};
        Map<String, Long> at = Map.of("x", 0L, "y", 0L);
        long seed = 7;
        for (; steps > 0; steps--) {
            seed = seed * 48271 % 2147483647;
            at = MOVES.get(headings[(int) (seed % 4)]).apply(at);
        }
        return at;
    }

    public static void main(String[] args) {
        System.out.println(queens(range(10), new long[0]));
        Map<String, Long> at = wander(2000000);
        System.out.println("{\"x\": " + at.get("x") + ", \"y\": " + at.get("y") + "}");
    }
}
