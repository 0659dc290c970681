' Numbers convert at the boundary, and a null string or array arrives empty.
Strict

Import "kinds.java"

Extern
Class Kinds
	Global small:Int
	Global large:Int
	Global exact:Float
	Global nothing:String
	Field letter:Int
	Field none:Int[]
	Function all:String( b:Int,s:Int,c:Int,l:Int,d:Float )
	Function highest:Int()
	Function noText:String()
	Function noRows:String[]()
	Function built:String()
	Function quiet:Int()
	Function dropped:Void()
End
Public

Function Main:Int()
	Print Kinds.all( 200,70000,66,-1,1.5 )
	Print Kinds.small+" "+Kinds.large+" "+Kinds.exact+" "+Kinds.highest()
	Kinds.small=257
	Kinds.large-=10
	Kinds.exact*=2
	Print Kinds.small+" "+Kinds.large+" "+Kinds.exact
	Local kinds:=New Kinds
	kinds.letter+=65537
	Print kinds.letter
	Print Kinds.nothing.Length+" "+Kinds.noText().Length+" "+Kinds.noRows().Length+" "+kinds.none.Length
	Print Kinds.built()+" "+Kinds.quiet()
	Kinds.dropped()
	Return 0
End
