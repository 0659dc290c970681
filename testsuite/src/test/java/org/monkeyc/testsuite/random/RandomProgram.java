package org.monkeyc.testsuite.random;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes a well-typed Monkey program that ends, and prints a digest of all that it has computed after each step. A
 * routine calls only those written before it, apart from a recursion that counts down.
 */
final class RandomProgram {
    /** How a program gets its operands, and whether it keeps to what Monkey X's JavaScript does in the same way. */
    enum Style {
        VARIABLES,
        LITERALS,
        /**
         * No Int overflows unseen, Floats are exact and never become text, nothing traps, the initialisers of
         * Globals have no effects, and no collection is led into one of that implementation's accidents.
         */
        PORTABLE
    }

    private static final String SUPPORT = """
            Global digest:Int,counter:Int,journal:String,lastPair:=New Pair
            Function Mix:Void( n:Int )
                digest=(digest*31+(n & $FFFF)+(n Shr 16 & $FFFF)*7+1) Mod 1000003
            End
            Function Digest:Int( text:String )
                Local sum:=0
                For Local i:=0 Until text.Length
                    sum=(sum*31+text[i]) & $FFFFFF
                Next
                Return sum
            End
            Function Digest:Int( numbers:Int[] )
                Local sum:=0
                For Local n:=Eachin numbers
                    sum=(sum*31 ~ n) & $FFFFFF
                Next
                Return sum
            End
            ' These two change variables that their caller may be in the middle of using.
            Function Note:Int( n:Int )
                counter+=1
                Mix( n )
                Return counter
            End
            Function Meddle:String( how:Int )
                If how & 1 Then journal+="g" Else If how & 2 Then journal="reset" Else If how & 4 Then journal=""
                Return "m"
            End
            Function Mid:String( text:String,start:Int,count:Int )
                If count < 0 Return text[start..]
                Return text[start..start+count]
            End
            Function Letter:String( text:String,start:Int,fallback:String )
                Local letter:=text[start..start+1]
                If letter="" Or letter > fallback Then letter=fallback
                Return letter
            End
            Function Risk:String( how:Int )
                If (how & 7)=0 Throw New Oops
                If (how & 7)=1 Throw New Worse
                Return "safe"
            End
            Function Kind:Int( value:Int )
                Return 1
            End
            Function Kind:Int( value:Float )
                Return 2
            End
            Function Kind:Int( value:String )
                Return 3
            End
            Function Kind:Int( value:Bool )
                Return 4
            End
            Function Unbox:Int( box:IntObject )
                Return box
            End
            Function RadiusOf:Int( shape:Object )
                Local round:=Round( shape )
                If round Return round.Radius()
                Return -1
            End
            Interface Named
            End
            Interface Round
                Method Radius:Int()
            End
            Class Oops Extends Throwable
            End
            Class Worse Extends Oops
            End
            Class Cell<T>
                Field held:T
                Method New( value:T )
                    held=value
                End
                Method Value:T() Property
                    Return held
                End
                Method Swap:T( value:T )
                    Local old:=held
                    held=value
                    Return old
                End
            End
            Class Pair
                Field first:Int,second:Int
                Method New( first:Int,second:Int )
                    Self.first=first
                    Self.second=second
                End
                Method Sum:Int() Property
                    Return first ~ (second Shl 3)
                End
                Method Mixed:Pair( other:Pair )
                    Return New Pair( (second+other.first) | 0,(first-other.second*3) | 0 )
                End
                Method Same:Pair()
                    Return Self
                End
                Method Shared:Pair()
                    lastPair=Self
                    Return New Pair( first ~ 1,second )
                End
            End
            """;

    /** In these, {@code ?} is an Int from 0 to 3. */
    private static final List<String> TRAPS = List.of(
            "Mix([1,2,3][3+?])",
            "Mix(journal[journal.Length+?])",
            "Mix(7/(? Shr 2))",
            "Local none:Pair\nIf ? > 3 Then none=lastPair\nnone.first=Note(1)",
            "Local none:Shape0\nMix(none.Sum+?)",
            "Error \"stop \"+?",
            "Throw New Oops");

    private final Draft draft;
    private final RandomExpressions expressions;
    private final RandomStatements statements;
    private final List<StringBuilder> shapes = new ArrayList<>();
    private final StringBuilder startOfMain = new StringBuilder();

    private RandomProgram(long seed, Style style) {
        draft = new Draft(seed, style == Style.PORTABLE);
        expressions = new RandomExpressions(draft, style == Style.PORTABLE ? seed % 2 == 0 : style == Style.LITERALS);
        statements = new RandomStatements(draft, expressions);
    }

    /** One seed gives the same computation on the same lines, with literals as with variables. */
    static String generate(long seed, Style style) {
        return new RandomProgram(seed, style).program(style != Style.PORTABLE && endsInTrap(seed));
    }

    static boolean endsInTrap(long seed) {
        return seed % 3 == 2;
    }

    private String program(boolean traps) {
        draft.text.append(SUPPORT);
        draft.line("Global ints:=[", String.join(",", RandomExpressions.INTS), "]");
        draft.line("Global floats:=[", String.join(",", RandomExpressions.FLOATS), "]");
        draft.line("Global strings:=[", String.join(",", RandomExpressions.STRINGS), "]");
        draft.declare("counter", ValueType.INT, false);
        draft.declare("journal", ValueType.STRING, true);
        draft.declare("lastPair", ValueType.PAIR, true);
        RandomCollections.declareClasses(draft);
        settings();
        recursion();
        for (int i = 0; i < draft.shapes; i++) {
            shape(i);
        }
        expressions.hasShapes = true;
        for (int i = 0; i < 5; i++) {
            global(draft.pick(ValueType.PLAIN), !draft.oneIn(3));
        }
        global(ValueType.INT_LIST, true);
        for (int i = 0; i < 3; i++) {
            global(draft.pick(ValueType.COLLECTIONS), true);
        }
        List<Draft.Routine> steps = new ArrayList<>();
        for (int i = 3 + draft.below(3); i > 0; i--) {
            steps.add(routine(i % 3 == 0));
        }
        shapes.forEach(shape -> draft.text.append(shape).append("End\n"));
        main(steps, traps);
        return draft.text.toString();
    }

    /** Globals that are assigned once: by an initialiser, at the start of Main, or after something has read them. */
    private void settings() {
        draft.line("Const LIMIT:=", draft.pick(RandomExpressions.INTS));
        draft.line("Global setting:=", expressions.intOperand(), ",setInMain:Int,early:=Peek(),late:=5");
        draft.line("Function Peek:Int()\nReturn ", draft.pick("late", "setting", "counter", "setInMain"), "\nEnd");
        for (String name : List.of("LIMIT", "setting", "setInMain", "early", "late")) {
            draft.declare(name, ValueType.INT, false);
        }
    }

    private void global(ValueType type, boolean isAssignable) {
        String name = draft.name("g");
        String value = expressions.of(type, draft.isPortable ? 0 : draft.below(3));
        // Monkey X may undo an initialiser's effects on other Globals, or run a field initialiser before they are set.
        if (draft.isPortable && type == ValueType.SHAPE) {
            draft.line("Global ", name, ":", type.source);
            startOfMain.append(name).append('=').append(value).append('\n');
        } else {
            draft.line("Global ", name, ":", type.source, " =", value);
        }
        draft.declare(name, type, isAssignable);
    }

    private void recursion() {
        draft.line("Function Branches:Int(depth:Int,n:Int)");
        draft.scope(1, () -> {
            draft.declare("n", ValueType.INT, false);
            draft.line("If depth<=0 Return ", draft.pick("n", "n ~ setting", "counter", "7"));
            draft.line("If (n & 3)=" + draft.below(4), " Return depth", draft.pick("", "\ncounter+=1"));
            String first = "Branches(depth-1," + expressions.integer(1) + ")";
            draft.line("Return ", first, draft.pick("", " ~ Branches(depth-2,n ~ counter)"), "\nEnd");
        });
        draft.line("Function Recurse:Int(n:Int,depth:Int=3)\nReturn Branches(depth & 7,n)\nEnd");
        draft.routines.add(
                new Draft.Routine("Recurse", false, ValueType.INT, List.of(ValueType.INT, ValueType.INT), 1, 30));
    }

    private void writeInto(StringBuilder part, Runnable code) {
        StringBuilder outer = draft.text;
        draft.text = part;
        draft.scope(1, code);
        draft.text = outer;
    }

    /** A class that is left open for methods. */
    private void shape(int index) {
        shapes.add(new StringBuilder());
        writeInto(shapes.get(index), () -> {
            String interfaces = index == 0 ? "" : draft.pick("", "Round", "Named", "Named,Round");
            String base = index == 0 ? "" : " Extends Shape" + draft.below(index);
            draft.line("Class Shape" + index, base, interfaces.isEmpty() ? "" : " Implements " + interfaces);
            String own = "own" + index;
            draft.line("Field ", own, ":=", expressions.integer(1), index == 0 ? ",size:=1,note:String" : "");
            draft.declare(own, ValueType.INT, false);
            if (interfaces.contains("Round")) {
                draft.line("Method Radius:Int()\nReturn ", expressions.integer(1), "\nEnd");
            }
            String inherited = index == 0 ? "size ~ Digest(note)" : "Super.Sum()";
            draft.line("Method Sum:Int() Property\nReturn ", inherited, " ~ ", own, "\nEnd");
            draft.declare("n", ValueType.INT, false);
            draft.line("Method Sum:Void(n:Int) Property\n", own, "=", expressions.integer(1), "\nEnd");
            draft.line("Method New(n:Int)", index > 0 && draft.oneIn(2) ? "\nSuper.New(n ~ 1)" : "");
            draft.line("size~=n ~ ", expressions.integer(1), "\nEnd");
        });
    }

    private Draft.Routine routine(boolean isMethod) {
        String name = draft.name("Routine");
        ValueType result = draft.oneIn(2) ? ValueType.INT : draft.pick(ValueType.PLAIN);
        List<ValueType> parameters = new ArrayList<>();
        for (int i = draft.below(4); i > 0; i--) {
            parameters.add(draft.pick(draft.oneIn(3) ? ValueType.ALL : ValueType.PLAIN));
        }
        parameters.add(ValueType.INT);
        draft.cost = 0;
        if (isMethod) {
            for (int i = 0; i < shapes.size(); i++) {
                if (i == 0 || !draft.oneIn(3)) {
                    method(i, name, result, parameters);
                }
            }
        } else {
            draft.scope(1, () -> {
                header("Function", name, result, parameters);
                statements.body(result, 4 + draft.below(4), 3);
                draft.line("End");
            });
        }
        Draft.Routine routine = new Draft.Routine(name, isMethod, result, parameters, 1, draft.cost);
        draft.routines.add(routine);
        return routine;
    }

    private void method(int shape, String name, ValueType result, List<ValueType> parameters) {
        writeInto(shapes.get(shape), () -> {
            draft.declare("size", ValueType.INT, true);
            draft.declare("note", ValueType.STRING, true);
            draft.declare("Shape0(Self)", ValueType.SHAPE, false);
            List<String> names = header("Method", name, result, parameters);
            if (shape > 0 && draft.oneIn(2)) {
                statements.local(result, "Super." + name + "(" + String.join(",", names) + ")");
            }
            statements.body(result, draft.below(3), 1);
            draft.line("End");
        });
    }

    private List<String> header(String keyword, String name, ValueType result, List<ValueType> parameters) {
        List<String> names = new ArrayList<>();
        List<String> declared = new ArrayList<>();
        for (ValueType type : parameters) {
            names.add(draft.declare(draft.name("a"), type, true));
            declared.add(names.get(names.size() - 1) + ":" + type.source + " ");
        }
        draft.line(keyword, " ", name, ":", result.source, "(", String.join(",", declared), "=" + draft.below(9), ")");
        return names;
    }

    private void main(List<Draft.Routine> steps, boolean traps) {
        draft.line("Function Main:Int()\n", startOfMain.toString());
        draft.line(draft.pick("", "Mix(setInMain)\n"), "setInMain=", expressions.intOperand());
        for (Draft.Routine routine : steps) {
            step(() -> {
                draft.line("For Local ", draft.name("i"), ":=0 Until 3");
                statements.show(expressions.call(routine, 1), routine.result());
                draft.line("Next");
            });
        }
        step(this::longLoop);
        for (Draft.Variable global : List.copyOf(draft.variables)) {
            statements.show(global);
        }
        draft.line("Print \"end \"+digest");
        if (traps) {
            draft.line("For Local turn:=0 Until 3\njournal+=\"t\"\nPrint turn");
            draft.line(draft.pick(TRAPS).replace("?", "(digest & 3)"), "\nNext");
        }
        draft.line("End");
    }

    private void step(Runnable code) {
        draft.cost = 0;
        draft.line("Try");
        draft.scope(1, code);
        draft.line("Catch ", draft.name("x"), ":Oops\nMix(-1)\nEnd\nPrint digest");
    }

    /** A loop in Main itself, over locals that are live before and after it. */
    private void longLoop() {
        String text = statements.local(ValueType.STRING, expressions.text(1));
        String sum = statements.local(ValueType.INT, expressions.integer(1));
        String pair = statements.local(ValueType.PAIR, "New Pair(1,2)");
        draft.line("For Local round:=0 Until ", draft.pick("50", "300", "2000"));
        draft.scope(2000, () -> {
            draft.declare("round", ValueType.INT, false);
            draft.line(sum, "=", expressions.wrapped(sum + "+" + expressions.integer(3)));
            draft.line(text, "+=", expressions.text(2), "[..2]");
            draft.line(pair, "=", pair, ".Mixed(New Pair(round,", expressions.integer(1), "))");
        });
        draft.line("Next");
        statements.show(text, ValueType.STRING);
        statements.show(sum, ValueType.INT);
        statements.show(pair, ValueType.PAIR);
    }
}
