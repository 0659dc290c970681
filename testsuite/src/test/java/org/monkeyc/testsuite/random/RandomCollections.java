package org.monkeyc.testsuite.random;

import java.util.ArrayList;
import java.util.List;

/** Writes subclasses of the collections, and statements that edit, search and walk them. */
final class RandomCollections {
    /** In these, {@code @} is the collection, {@code #} and {@code %} are items, and {@code ?} is a small number. */
    private static final List<String> SEQUENCE_EDITS =
            List.of("@.RemoveEach(#)", "@.RemoveFirst(#)", "@.RemoveLast(#)", "Mix(Int(@.Contains(#)))", "@.Sort()");

    private static final List<String> LIST_EDITS = List.of(
            "@.AddFirst(#)",
            "@.AddLast(#)",
            "@.InsertBefore(#,%)",
            "@.InsertAfter(#,%)",
            "If @.Count() < 20 Then @.InsertBeforeEach(#,%)",
            "If @.Count() < 20 Then @.InsertAfterEach(#,%)",
            "If Not @.IsEmpty() Then #=@.RemoveFirst()",
            "If Not @.IsEmpty() Then #=@.RemoveLast()",
            "If Not @.IsEmpty() Then #=@.First();%=@.Last()",
            "Mix(@.ToArray().Length)",
            "@.Sort(False)");
    private static final List<String> NODE_EDITS = List.of(
            "Local node?:=@.Find(#)\nIf node? Then node?.Remove()",
            "Local node?:=@.FindLast(#)\nIf node? And node?.PrevNode() Then #=node?.PrevNode().Value()",
            "Local node?:=@.AddFirst(#)\n@.Sort()\nIf node?.NextNode() Then node?.NextNode().Remove()");
    private static final List<String> STACK_EDITS = List.of(
            "@.Push(#)",
            "@.Push([#,%,#],1)",
            "@.Insert(? Mod (@.Length+1),#)",
            "@.Length=?",
            "Mix(@.Find(#)+@.FindLast(%))",
            "If Not @.IsEmpty Then #=@.Pop()",
            "If Not @.IsEmpty Then @.Remove(? Mod @.Length)",
            "If Not @.IsEmpty Then @.Set(? Mod @.Length,@.Top())");
    private static final List<String> DEQUE_EDITS = List.of(
            "@.PushFirst(#)",
            "@.PushLast(#)",
            "If Not @.IsEmpty Then #=@.PopFirst()",
            "If Not @.IsEmpty Then #=@.PopLast()",
            "If Not @.IsEmpty Then @.Set(? Mod @.Length,@.First())");
    private static final List<String> MAP_EDITS = List.of(
            "Mix(Int(@.Set(#,?)))",
            "Mix(Int(@.Add(#,?)))",
            "Mix(Int(@.Update(#,?)))",
            "Mix(@.Remove(#)+@.Remove(%))",
            "Mix(@.Get(#)+@.Count())",
            "If Not @.IsEmpty() Then #=@.FirstNode().Key;%=@.LastNode().Key");
    private static final List<String> SET_EDITS =
            List.of("@.Insert(#)", "@.Remove(#)", "Mix(Int(@.Contains(#))+@.Count())");

    private static final String THREE_WAY = "Return (a & 6)-(b & 6)";
    private static final String TWO_WAY = "If (a & 6) < (b & 6) Then Return -1\nReturn 1";
    private static final String GREATER = "Return Int((a & 7) > (b & 7))";
    private static final String EQUALITY = "Return Int(a<>b)";
    private static final String THROWS = "If (digest & 63)=0 Then Throw New Oops";

    private static final int VISITS = 8;

    private final Draft draft;
    private final RandomExpressions expressions;
    private final RandomStatements statements;

    /** One node in hand makes every list of its type a linked one. */
    private final boolean holdsNodes;

    RandomCollections(Draft draft, RandomExpressions expressions, RandomStatements statements) {
        this.draft = draft;
        this.expressions = expressions;
        this.statements = statements;
        holdsNodes = draft.oneIn(3);
    }

    /** The hooks mix their arguments into the digest, so the order of their calls is part of the output. */
    static void declareClasses(Draft draft) {
        draft.line("Class ShapeList Extends List<Shape0>");
        draft.line("Method Compare:Int(a:Shape0,b:Shape0)\nReturn (a.size & 3)-(b.size & 3)\nEnd\nEnd");
        draft.line("Class OwnList Extends List<Int>");
        // A list of Monkey X loses items if Compare throws.
        compare(draft, !draft.isPortable, draft.pick(THREE_WAY, TWO_WAY, GREATER, EQUALITY));
        sometimes(draft, "Equals:Bool(a:Int,b:Int)", "Mix(a)\nMix(b)\n" + THROWS + "\nReturn (a & 3)=(b & 3)");
        sometimes(draft, "Count:Int()", "Mix(1)\nReturn Super.Count()");
        draft.line("End\nClass OwnStack Extends Stack<Int>");
        compare(draft, true, draft.pick(THREE_WAY, TWO_WAY, GREATER, EQUALITY));
        sometimes(draft, "Equals:Bool(a:Int,b:Int)", "Mix(a)\nMix(b)\n" + THROWS + "\nReturn (a & 3)=(b & 3)");
        sometimes(draft, "Remove:Void(index:Int)", "Mix(index)\nSuper.Remove(index)");
        draft.line("End\nClass OwnDeque Extends Deque<Int>");
        sometimes(draft, "Get:Int(index:Int)", "Return Super.Get(index) ~ 1");
        draft.line("End\nClass OwnMap Extends Map<Int,Int>");
        compare(draft, true, draft.pick(THREE_WAY, TWO_WAY, GREATER, EQUALITY, "Return (a & 63)-(b & 63)"));
        draft.line("End");
    }

    private static void compare(Draft draft, boolean mayThrow, String answer) {
        draft.line("Method Compare:Int(a:Int,b:Int)\nMix(a)\nMix(b)");
        draft.line(draft.oneIn(4) && mayThrow ? THROWS + "\n" : "", answer, "\nEnd");
    }

    private static void sometimes(Draft draft, String header, String body) {
        if (draft.oneIn(3)) {
            draft.line("Method ", header, "\n", body, "\nEnd");
        }
    }

    void use(int depth) {
        List<Draft.Variable> known = draft.variables.stream()
                .filter(variable -> ValueType.COLLECTIONS.contains(variable.type()))
                .toList();
        Draft.Variable chosen = draft.pick(known);
        if (draft.affords(60) && draft.oneIn(3)) {
            fill(chosen.name(), chosen.type());
        }
        if (depth > 0 && draft.affords(100) && draft.oneIn(2)) {
            loop(chosen.name(), chosen.type(), depth - 1);
        } else {
            edit(chosen.name(), chosen.type(), item(chosen.type()));
        }
    }

    void show(String collection, ValueType type) {
        String item = draft.name("e");
        draft.line("For Local ", item, ":=Eachin ", collection);
        statements.show(isMap(type) ? item + ".Key" : item, type.item());
        draft.line(isMap(type) ? "Mix(" + item + ".Value)\n" : "", "Next");
    }

    private static boolean isMap(ValueType type) {
        return type.name().endsWith("MAP");
    }

    private static boolean isSorted(ValueType type) {
        return isMap(type) || type.name().endsWith("SET");
    }

    /** Few different ones, so that searches succeed. */
    private String item(ValueType type) {
        return type.item() == ValueType.SHAPE
                ? expressions.of(ValueType.SHAPE, 1)
                : asItem(expressions.small(1, 15), type);
    }

    private static String asItem(String number, ValueType type) {
        return type.item() == ValueType.SHAPE ? "New Shape1" + number : type.item().source + number;
    }

    private void fill(String collection, ValueType type) {
        String add =
                switch (type) {
                    case INT_LIST, STRING_LIST, SHAPE_LIST -> ".AddLast(#)";
                    case INT_STACK, STRING_STACK -> ".Push(#)";
                    case DEQUE -> ".PushLast(#)";
                    case INT_SET, STRING_SET -> ".Insert(#)";
                    default -> ".Set(#,digest)";
                };
        // Only a long list marks its objects.
        int count = 2 + draft.below(type == ValueType.SHAPE_LIST ? 60 : 14);
        draft.cost += draft.repeats * count * 4;
        draft.line("For Local ", draft.name("i"), ":=0 Until " + count);
        draft.line("Mix(7)\n", collection, add.replace("#", asItem("(digest Mod 19)", type)), "\nNext");
    }

    private void loop(String collection, ValueType type, int depth) {
        String item = draft.name("e");
        String turns = draft.name("n");
        String view = isMap(type)
                ? ".Keys()"
                : isSorted(type) || type == ValueType.DEQUE ? "" : draft.pick("", ".Backwards()");
        draft.line("Local ", turns, ":=0");
        draft.line("For Local ", item, ":=Eachin ", collection, view);
        Runnable opening = () -> {
            statements.limit(turns, VISITS);
            statements.show(item, type.item());
        };
        if (draft.isPortable && isSorted(type)) {
            // Where Monkey X goes on after another key is removed is an accident of its tree.
            opening.run();
            draft.line(type == ValueType.OWN_MAP ? "" : "If digest & 1 Then " + collection + ".Remove(" + item + ")");
            if (draft.oneIn(3)) {
                fill(collection, type);
            }
        } else {
            statements.loopBody(VISITS, depth, () -> {
                opening.run();
                draft.declare(item, type.item(), false);
                for (int i = draft.below(3); i > 0; i--) {
                    draft.line("If (digest & ", draft.pick("1", "2", "6"), ")=0");
                    edit(collection, type, draft.pick(item, item(type)));
                    draft.line("EndIf");
                }
            });
        }
        draft.line("Next");
    }

    private void edit(String collection, ValueType type, String item) {
        String edit = draft.oneIn(12) ? "@.Clear()" : draft.pick(editsOf(type));
        draft.cost += draft.repeats * (edit.contains("Sort") ? 100 : 10);
        draft.scope(1, () -> {
            String first = statements.local(type.item(), item);
            String second = edit.contains("%") ? statements.local(type.item(), item(type)) : "";
            draft.line(edit.replace("node?", draft.name("node"))
                    .replace("?", "" + draft.below(12))
                    .replace("@", collection)
                    .replace("#", first)
                    .replace("%", second));
            statements.show(first, type.item());
        });
    }

    private List<String> editsOf(ValueType type) {
        List<String> edits = new ArrayList<>();
        switch (type) {
            case INT_LIST, STRING_LIST, SHAPE_LIST -> {
                edits.addAll(SEQUENCE_EDITS);
                edits.addAll(LIST_EDITS);
                edits.addAll(holdsNodes ? NODE_EDITS : List.of());
            }
            case INT_STACK, STRING_STACK -> {
                edits.addAll(SEQUENCE_EDITS);
                edits.addAll(STACK_EDITS);
                // With a Compare that never answers 0, Monkey X can run off the end of its array.
                if (!draft.isPortable || type == ValueType.STRING_STACK) {
                    edits.add("@.Sort(False)");
                }
            }
            case DEQUE -> edits.addAll(DEQUE_EDITS);
            default -> edits.addAll(isMap(type) ? MAP_EDITS : SET_EDITS);
        }
        return edits;
    }
}
