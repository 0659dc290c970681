Strict
' Parses formulas into trees and recalculates a sheet after each edit.
Global values:Float[400]

Class Expr Abstract
	Method Eval:Float() Abstract
End

Class Number Extends Expr
	Field value:Float
	Method New( value:Float )
		Self.value=value
	End
	Method Eval:Float()
		Return value
	End
End

Class Ref Extends Expr
	Field cell:Int
	Method New( cell:Int )
		Self.cell=cell
	End
	Method Eval:Float()
		Return values[cell]
	End
End

Class Binary Extends Expr
	Field op:String,a:Expr,b:Expr
	Method New( op:String,a:Expr,b:Expr )
		Self.op=op;Self.a=a;Self.b=b
	End
	Method Eval:Float()
		Select op
		Case "ADD" Return a.Eval()+b.Eval()
		Case "SUB" Return a.Eval()-b.Eval()
		Case "AVG" Return (a.Eval()+b.Eval())/2
		End
		Return Max( a.Eval(),b.Eval() )
	End
End

Function Parse:Expr( text:String )
	If text.StartsWith( "#" ) Return New Ref( Int( text[1..] ) )
	Local open:=text.Find( "(" )
	If open<0 Return New Number( Int( text ) )
	Local depth:=0,i:=open+1
	While depth>0 Or text[i]<>44
		If text[i]=40 Then depth+=1
		If text[i]=41 Then depth-=1
		i+=1
	Wend
	Return New Binary( text[..open],Parse( text[open+1..i] ),Parse( text[i+1..-1] ) )
End

Global ops:=["ADD","SUB","AVG","MAX"]

Function Formula:String( cell:Int,depth:Int )
	If depth>0 And Rand( 4 )>0 Return ops[Rand( 4 )]+"("+Formula( cell,depth-1 )+","+Formula( cell,depth-1 )+")"
	If cell>0 And Rand( 2 )=0 Return "#"+Rand( cell )
	Return String( Rand( 100 ) )
End

Function Main:Int()
	Local cells:Expr[400]
	For Local i:=0 Until 400
		cells[i]=Parse( Formula( i,3 ) )
	Next
	For Local edit:=0 Until 15000
		For Local k:=0 Until 5
			Local c:=Rand( 400 )
			cells[c]=Parse( Formula( c,3 ) )
		Next
		For Local i:=0 Until 400
			values[i]=Clamp( cells[i].Eval(),-9999.0,9999.0 )
		Next
		Mix Int( values[Rand( 400 )]*16 )
	Next
	Print check
	Return 0
End

Global seed:Int=20111
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1103515245+12345
	Return ((seed Shr 16) & $7fff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
