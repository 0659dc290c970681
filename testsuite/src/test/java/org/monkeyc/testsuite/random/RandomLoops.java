package org.monkeyc.testsuite.random;

import java.util.List;

/**
 * Writes a small program of nested loops: short ones, ones that count in Floats, and ones over a list that they edit.
 * Most of its lines leave a loop's counter, limit and arrays alone, and a few change them.
 */
final class RandomLoops {
    private static final String SUPPORT = """
            Global digest:Int,fuel:Int,reach:Float=3,marks:Int[]=[1,2,3,4],items:=New IntList
            Function Mix:Int( n:Int )
                digest=digest*31+n
                Return digest & 7
            End
            Function Note:Int( x:Float )
                For Local code:=Eachin String( x )
                    Mix( code )
                Next
            End
            Function Tree:Int( n:Int )
                If n<=0 Return digest & 3
                Return Tree( n-1 )+Tree( n-2 )
            End
            Class Grid
                Field width:Float=4,rows:Int=3,cells:Int[]=[5,6,7,8]
                Method Shrink:Int()
                    width-=0.75
                    rows=digest & 3
                    cells=[digest,1,2,3]
                End
            """;

    private static final List<String> STARTS = List.of("0", "0", "-1", "1", "2");
    private static final List<String> LIMITS =
            List.of("1", "2", "3", "rows", "width", "reach", "end2", "2.5", "width-1");

    /** Where a Float stops being exact, and what no Int stands for. */
    private static final List<String> ODD_RANGES = List.of(
            "16777214 Until 16777220.0",
            "8388606 To 8388609.0",
            "-8388610 To -8388606.0",
            "2147483645 To 2147483647",
            "2147483645 Until 3e9",
            "0 Until end2/0.0",
            "0 Until 0/(end2-end2)",
            "-(end2-end2) To 2",
            "0.5 To width",
            "end2 To 0 Step -1");

    /** In these, {@code $} is a counter. */
    private static final List<String> COMMON = List.of(
            "Mix( $ )",
            "total+=$*2",
            "total+=cells[Int( $ ) & 3]",
            "marks[Int( $ ) & 3]+=Mix( total )",
            "If (digest+Int( $ )) & 1 Continue",
            "If Mix( $ )=0 Exit",
            "If Mix( $ )=1 Then items.RemoveEach $",
            "Note( $ )");

    private static final List<String> RARE = List.of(
            "$+=1",
            "end2-=0.5",
            "reach=digest & 3",
            "marks=[total,2,3,digest]",
            "Shrink()",
            "other.Shrink()",
            "other.rows=1",
            "Mix( Tree( 3 ) )",
            "items.AddFirst Mix( $ )",
            "items.Sort digest & 1",
            "If Mix( $ )=2 Return total+items.Count()",
            "Try\nIf Mix( $ )>3 Throw New Throwable\nCatch thrown:Throwable\ntotal+=1\nEnd");

    private final Draft draft;

    private RandomLoops(long seed) {
        draft = new Draft(seed, false);
    }

    static String generate(long seed) {
        return new RandomLoops(seed).program();
    }

    private String program() {
        draft.text.append(SUPPORT);
        for (int method = 0; method < 4; method++) {
            draft.line("Method Work" + method, ":Int( other:Grid,end2:Float )\nLocal total:=0");
            for (int i = draft.below(2); i >= 0; i--) {
                loop(draft.below(3));
            }
            draft.line("Return total\nEnd");
        }
        draft.line(
                "Method Fail:Int()\nFor Local last:", draft.pick("Int", "Float"), "=2 To ", draft.pick("5", "rows+5"));
        draft.line("Mix( cells[last] )\nNext\nEnd\nEnd");
        draft.line("Function Main:Int()\nFor Local turn:=0 Until 3\nLocal grid:=New Grid");
        for (int method = 0; method < 4; method++) {
            draft.line("fuel=0\nFor Local n:=0 To 3\nitems.AddLast n\nNext");
            draft.line("Mix( grid.Work" + method, "( ", draft.pick("grid", "New Grid"), ",turn+1.5 ) )\nPrint digest");
        }
        draft.line("If turn=2 grid.Fail()\nNext\nEnd");
        return draft.text.toString();
    }

    private void loop(int depth) {
        String counter = draft.name("c");
        boolean outlives = draft.oneIn(4);
        boolean isOdd = draft.oneIn(5);
        boolean isList = !isOdd && draft.oneIn(5);
        String type = isList || draft.oneIn(2) ? ":Int" : ":Float";
        if (outlives) {
            draft.line("Local ", counter, type);
        }
        String range = isList ? "Eachin items" : isOdd ? draft.pick(ODD_RANGES) : range();
        draft.line("For ", outlives ? counter : "Local " + counter + type, "=", range);
        if (isOdd || isList) {
            draft.line("fuel+=1\nIf fuel Mod 9=0 Or fuel>200 Exit");
        }
        for (int i = draft.below(3); i >= 0; i--) {
            if (depth > 0 && i == 0) {
                loop(depth - 1);
            }
            String line = draft.pick(draft.oneIn(6) ? RARE : COMMON);
            // A loop that counts down would never end.
            draft.line(line.equals("$+=1") && range.contains("Step -") ? "" : line.replace("$", counter));
        }
        draft.line("Next");
        if (outlives) {
            draft.line("Note( ", counter, " )");
        }
    }

    private String range() {
        String start = draft.pick(STARTS);
        String limit = draft.pick(LIMITS);
        String kind = draft.pick(" To ", " Until ");
        return draft.oneIn(4)
                ? "3" + kind + draft.pick(start, "0.5", "-2.5") + " Step " + draft.pick("-1", "-2")
                : start + kind + limit + draft.pick("", "", " Step 2");
    }
}
