package org.monkeyc.testsuite.random;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes a small program about who holds what, and when: vectors in locals and fields, array literals, and Globals that
 * are assigned during start-up. Most of its lines leave an optimisation open, and a few must prevent one.
 */
final class RandomSharing {
    private static final String SUPPORT = """
            Global digest:Int,kept:=New Vec( 1,2 ),held:Int[]=[0,0,0,0],absent:Vec
            Global width:Int=3,cells:Int[],scale:Int,world:=New World
            Function Mix:Int( n:Int )
                digest=digest*31+n
                Return digest & 7
            End
            Function Same:Vec( v:Vec )
                Return v
            End
            Function Either:Vec( n:Int,a:Vec,b:Vec )
                If n & 1 Return a
                Return b
            End
            Function Sum:Int( numbers:Int[] )
                Return numbers[0]+numbers[3]
            End
            Function Spoil:Int( numbers:Int[] )
                numbers[digest & 3]+=1
                Return numbers[0]
            End
            Function Back:Int[]( numbers:Int[] )
                Return numbers
            End
            Function Survey:Int()
                For Local i:=0 Until 2
                    Mix( world.Area()+world.size )
                    Mix( width+cells.Length+scale+digest/(width | 1)+digest Mod (cells.Length+1) )
                Next
            End
            Function SetUp:Int( n:Int )
                If n=0 Return
                width=n
                cells=New Int[n]
            End
            Class Vec
                Field x:Int,y:Int=7
                Method New( x:Int,y:Int )
                    Self.x=x
                    Self.y=y
                End
                Method Plus:Vec( v:Vec )
                    Return New Vec( x+v.x,
                        y-v.y )
                End
                Method Over:Vec( n:Int )
                    Local result:=New Vec
                    result.x=x/n
                    Return result
                End
                Method Limit:Vec( n:Int )
                    If (x & 3)>n Return Over( 2 ).Plus( Self )
                    Return Self
                End
                Method Bump:Vec()
                    x+=1
                    Return Self
                End
                Method Take:Vec( v:Vec )
                    v.y+=3
                    Return New Vec( x+v.y,y )
                End
                Method Leak:Vec()
                    kept=Self
                    Return New Vec( y,x )
                End
                Method Kind:Int()
                    Select x & 3
                    Case 0,1
                        Select String( y & 1 )
                        Case "0" Return 5
                        Case "1" y+=1
                        End
                    Case 2 Return y
                    End
                    Return x
                End
                Method Size:Int()
                    For Local i:=0 Until 3
                        If (x Shr i & 3)=0 Return y+i
                    Next
                    Return x ~ y
                End
            End
            Class World
                Field size:Int=2,tiles:Int[]
                Method Load:Int( n:Int )
                    tiles=New Int[n]
                End
                Method Area:Int()
                    Return size*7+tiles.Length
                End
            End
            Class Body
                Field pos:=New Vec( 3,4 ),vel:Vec,span:Int=5
                Method New( vel:Vec )
                    Self.vel=vel
                End
                Method Shove:Int()
                    pos=pos.Plus( vel )
                    Return 1
                End
                Method Peek:Int( v:Vec )
                    Shove()
                    Return v.x
                End
            End
            """;

    private static final List<String> START_UP = List.of(
            "SetUp( 4 )",
            "SetUp( digest & 1 )",
            "Survey()",
            "Survey()",
            "width=6",
            "world.Load( 3 )",
            "world.size=4",
            "world=New World",
            "scale=9",
            "cells=cells.Resize( cells.Length+2 )",
            "If digest & 1 Then scale=2",
            "Mix( width+scale )",
            "For Local k:=1 To 2\nscale=k\nSurvey()\nNext");

    /** In these, {@code $} is a vector, {@code ^} a variable that holds one, and {@code #} a table. */
    private static final List<String> COMMON = List.of(
            "^=$.Plus( $ )",
            "^=$.Over( 3 ).Limit( 1 )",
            "a=a.Limit( 1 )",
            "body.vel=body.vel.Limit( 2 )",
            "^.x+=i",
            "Mix( $.x )",
            "Mix( $.Size() )",
            "digest=digest*3+$.Kind()",
            "Mix( $.Take( ^ ).x )",
            "Mix( digest/body.span )",
            "Mix( #[i]+Sum( # ) )",
            "If i\nLocal t:=$\n^.x+=1\nMix( t.x )\nEnd",
            "For Local row:=Eachin [#,#]\nMix( row[i] )\nNext");

    private static final List<String> RARE = List.of(
            "^=$",
            "^=Same( ^ )",
            "Mix( $=^ )",
            "kept=$",
            "Mix( $.Leak().x )",
            "Mix( body.Peek( $ ) )",
            "Mix( $.Over( body.Shove() ).x )",
            "If i\nLocal t:=$\n^=$.Plus( t )\nt.y+=1\nMix( t.x )\nEnd",
            "If i\nLocal t:=$\nFor Local j:=0 To 1\nMix( t.x )\n^.Bump()\nNext\nEnd",
            "body=New Body( $ )",
            "body.span=i+1",
            "scale+=1",
            "Mix( Spoil( # ) )",
            "Mix( Spoil( Back( # ) ) )",
            "held=#\nheld[i]+=1\nMix( held[0] )",
            "For Local row:=Eachin [#,#]\nrow[i]+=1\nMix( row[0] )\nNext");

    private static final List<String> TRAPS = List.of(
            "Mix( $.Plus( absent ).x )",
            "Mix( absent.Plus( $ ).Size() )",
            "Mix( $.Over( i ).x )",
            "Mix( $.Plus( a ).x+\nabsent.x )",
            "body=Null\nbody.pos=a.Plus( b )",
            "world=Null\nMix( world.size )",
            "Mix( #[4+i] )");

    private final Draft draft;

    private RandomSharing(long seed) {
        draft = new Draft(seed, false);
    }

    static String generate(long seed) {
        return new RandomSharing(seed).program();
    }

    private String program() {
        draft.text.append(SUPPORT);
        draft.line("Function Work:Int( body:Body,isLast:Bool )");
        draft.line("Local a:=New Vec( digest,1 ),b:=a.Over( 5 )\nFor Local i:=0 Until 4");
        for (int i = 2 + draft.below(5); i > 0; i--) {
            draft.line(expand(draft.pick(draft.oneIn(5) ? RARE : COMMON)));
        }
        draft.line("Mix( a.x+b.y+body.pos.x+body.pos.y+body.vel.x+body.vel.y+kept.x+kept.y )");
        draft.line("If isLast\n", expand(draft.pick(TRAPS)), "\nEnd\nNext\nEnd\nFunction Main:Int()");
        for (int i = draft.below(6); i > 0; i--) {
            draft.line(draft.pick(START_UP));
        }
        draft.line("Local body:=New Body( New Vec( 5,6 ) )\nFor Local turn:=1 To 4");
        draft.line("Local total:=turn\nFor Local k:=0 Until 3\ntotal+=Mix( k+turn )");
        draft.line(draft.pick("", "If total>9 Exit", "If turn=4 Then Mix( cells[k+4] )"), "\nNext\nMix( total )");
        draft.line("Survey()\nPrint digest\nWork( body,turn=4 )\nNext\nEnd");
        return draft.text.toString();
    }

    private String expand(String pattern) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            parts.add(
                    switch (c) {
                        case '$' -> vector(draft.below(3));
                        case '^' -> draft.pick("a", "b", "body.pos", "body.vel");
                        case '#' -> "[1,2," + draft.below(9) + ",4]";
                        default -> String.valueOf(c);
                    });
        }
        return String.join("", parts);
    }

    private String vector(int depth) {
        if (depth == 0) {
            return draft.oneIn(4) ? "New Vec( i,digest )" : expand("^");
        }
        String inner = vector(depth - 1);
        return draft.pick(
                inner + ".Plus( " + vector(depth - 1) + " )",
                inner + ".Limit( " + draft.below(3) + " )",
                inner + ".Over( 1+Mix( i ) )",
                inner + ".Bump()",
                "Either( i," + inner + "," + vector(0) + " )");
    }
}
