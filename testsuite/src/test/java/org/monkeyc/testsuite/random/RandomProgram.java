package org.monkeyc.testsuite.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes a well-typed Monkey program that ends and prints much of its state. It is full of what the optimiser looks
 * for: constant Globals, appends with side effects, interface casts, polymorphic calls, recursion and nested New.
 */
final class RandomProgram {
    private static final int SHAPES = 6;
    private static final int ROUTINES = 6;

    private static final List<String> ROUTINE_INTS = List.of("a", "b", "pair.first", "pair.second");
    private static final List<String> PAIR_STATEMENTS =
            List.of("pair=pair.Mixed(pair)", "pair=New Pair(b,a).Mixed(pair)", "pair=pair.Shared()", "pair.first+=1");

    private static final String FIXED_PART = """
            Interface Round
                Method Radius:Int()
            End
            Interface Named
            End
            Class Oops Extends Throwable
            End
            Class Tree
                Field weight:=1
                Field left:Tree,right:Tree
                Field note:String
                Method New( weight:Int,left:Tree,right:Tree )
                    Self.weight+=weight
                    Self.left=left
                    Self.right=right
                End
                Method Total:Int()
                    If Not left Return weight
                    Return weight+left.Total()*3+right.Total()
                End
            End
            Class Pair
                Field first:Int,second:Int
                Method New( first:Int,second:Int )
                    Self.first=first
                    Self.second=second
                End
                Method Mixed:Pair( other:Pair )
                    Return New Pair( second+other.first,first-other.second*3 )
                End
                Method Shared:Pair()
                    lastPair=Self
                    Return New Pair( first+1,second )
                End
            End
            Global lastPair:=New Pair
            Function Grow:Tree( depth:Int )
                counter+=1
                If depth=0 Return New Tree( counter,Null,Null )
                Return New Tree( counter,Grow( depth-1 ),Grow( depth-1 ) )
            End
            Function Describe:String( shape:Shape0 )
                Local round:=Round( shape )
                If round Return "round"+round.Radius()
                Return "flat"
            End
            ' Changes the variables that its caller may be in the middle of appending to.
            Function Meddle:String( how:Int )
                Select how & 7
                Case 0 journal+="g"
                Case 1 keeper.note+="f"
                Case 2 journal="reset"
                Case 3 keeper=New Tree
                End
                Return "m"
            End
            Function Risk:String( how:Int )
                If (how & 3)=0 Throw New Oops
                Return "safe"
            End
            Function Peek:Int()
                Return lateSetting
            End
            Function Digest:Int( text:String )
                Local sum:=0
                For Local i:=0 Until text.Length
                    sum=sum*31+text[i]
                Next
                Return sum
            End
            Global journal:String,counter:Int,keeper:=New Tree
            """;

    private final Random random;
    private final RandomExpressions expressions;
    private final StringBuilder source = new StringBuilder();
    private int names;

    private RandomProgram(long seed, boolean literals) {
        random = new Random(seed);
        expressions = new RandomExpressions(random, literals);
    }

    /** One seed gives the same computation, whether its operands are literals or are read from arrays. */
    static String generate(long seed, boolean literals) {
        return new RandomProgram(seed, literals).program();
    }

    private void line(String... parts) {
        source.append(String.join("", parts)).append('\n');
    }

    private String program() {
        source.append(FIXED_PART);
        line("Global ints:=[", String.join(",", RandomExpressions.INTS), "]");
        line("Global floats:=[", String.join(",", RandomExpressions.FLOATS), "]");
        line("Global strings:=[", String.join(",", RandomExpressions.STRINGS), "]");
        line("Global setting:=", expressions.intOperand(), ",derived:=setting*3,lateSetting:=5,peeked:=Peek()");
        expressions.intNames.addAll(List.of("setting", "derived", "peeked", "counter"));
        expressions.stringNames.addAll(List.of("journal", "keeper.note"));
        classes();
        recursion();
        expressions.avoidsCalls = false;
        for (int i = 0; i < ROUTINES; i++) {
            routine("Routine" + i);
        }
        line("Function Main()");
        for (int i = 0; i < ROUTINES; i++) {
            line("Routine" + i, "(", expressions.integer(1), ",", expressions.text(1), ")");
        }
        line("End");
        return source.toString();
    }

    private void classes() {
        expressions.avoidsCalls = true;
        expressions.intNames.add("n");
        List<String> objects = new ArrayList<>();
        for (int i = 0; i < SHAPES; i++) {
            int interfaces = i == 0 ? 0 : random.nextInt(4);
            line(
                    "Class Shape" + i,
                    i == 0 ? "" : " Extends Shape" + random.nextInt(i),
                    List.of("", " Implements Round", " Implements Named", " Implements Named,Round")
                            .get(interfaces));
            if (interfaces % 2 == 1) {
                line("Method Radius:Int() Return " + i, " End");
            }
            if (i == 0 || random.nextInt(4) > 0) {
                String inherited = i > 0 && random.nextBoolean() ? "+Super.Area(n+1)" : "";
                line("Method Area:Int(n:Int) Return ", expressions.integer(1), inherited, " End");
                line("Method Touch:Void(n:Int) counter+=n*" + (i + 1), " End");
            }
            line("End");
            objects.add("Shape0(New Shape" + i + ")");
        }
        line("Global shapes:=[", String.join(",", objects), "]");
    }

    private void recursion() {
        line("Function Branches:Int(depth:Int,n:Int)");
        line("If depth<=0 Return ", expressions.pick(List.of("n", "n*setting", "counter", "7")));
        line("If (n & 3)=", Integer.toString(random.nextInt(4)), " Return depth");
        line("counter+=1");
        line("Return Branches(depth-1,", expressions.integer(1), ")-Branches(depth-2,n+counter)");
        line("End");
        expressions.intNames.remove("n");
    }

    private void routine(String name) {
        line("Function ", name, ":Void(a:Int,s:String)");
        line("Local b:=1,t:=\"\",pair:=New Pair(a,2)");
        expressions.intNames.addAll(ROUTINE_INTS);
        expressions.stringNames.addAll(List.of("s", "t"));
        statements(6, 3, false);
        line("Print a+\" \"+b+\" \"+counter+\" \"+Digest(s)+\" \"+Digest(t)+\" \"+Digest(journal+\"|\"+keeper.note)");
        line("Print pair.first+\" \"+pair.second+\" \"+lastPair.first+\" \"+lastPair.second");
        line("End");
        expressions.intNames.removeAll(ROUTINE_INTS);
        expressions.stringNames.removeAll(List.of("s", "t"));
    }

    private void statements(int count, int depth, boolean inLoop) {
        for (int i = 0; i < count; i++) {
            if (depth > 0 && random.nextInt(3) == 0) {
                compound(depth - 1, inLoop);
            } else {
                simple(inLoop);
            }
        }
    }

    private void simple(boolean inLoop) {
        String text = expressions.pick(expressions.stringNames);
        switch (random.nextInt(inLoop ? 12 : 11)) {
            case 0 -> line(expressions.pick(List.of("a=", "b+=", "a*=", "b~=", "counter-=")), expressions.integer(2));
            case 1, 2 -> line(text, "+=", expressions.text(2));
            case 3 -> line(text, "=", text, "+", expressions.text(1), "+", expressions.integer(1));
            case 4 -> line(text, "=", expressions.text(1));
            case 5 -> line("If ", text, " Then b+=", text, "[", text, ".Length-1]");
            case 6 -> line(expressions.shape(1), ".Touch(", expressions.integer(1), ")");
            case 7 -> line("Print \"\"+", expressions.real(3), "+\" \"+", expressions.integer(3));
            case 8 -> line("Print \"\"+", expressions.text(2));
            case 9, 10 -> line(expressions.pick(PAIR_STATEMENTS));
            default -> line("If ", expressions.condition(1), " Then ", expressions.pick(List.of("Exit", "Continue")));
        }
    }

    private void compound(int depth, boolean inLoop) {
        switch (random.nextInt(5)) {
            case 0, 1 -> {
                String index = "i" + names++;
                line("For Local ", index, ":=0 Until " + (1 + random.nextInt(4)));
                expressions.intNames.add(index);
                statements(3, depth, true);
                expressions.intNames.remove(index);
            }
            case 2 -> {
                line("If ", expressions.condition(2));
                statements(2, depth, inLoop);
                line("Else");
                statements(1, depth, inLoop);
            }
            case 3 -> {
                line("Select ", expressions.integer(1));
                for (int i = 0; i < 3; i++) {
                    line("Case ", expressions.intOperand(), ",", expressions.intOperand());
                    statements(1, depth, inLoop);
                }
            }
            default -> {
                line("Try");
                statements(1, depth, inLoop);
                line(expressions.pick(expressions.stringNames), "+=\"<\"+Risk(", expressions.integer(1), ")+\">\"");
                line("Catch problem:Oops");
                statements(1, depth, inLoop);
            }
        }
        line("End");
    }
}
