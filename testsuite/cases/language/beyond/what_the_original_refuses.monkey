' The manual's forms that the original refuses, and none of its accidents.
Interface Ordered<T>
	Method Before?( other:T )
End
Class Node Extends List<Node> Implements Ordered<Node>
	Field rank=3
	Method Before?( other:Node )
		Return rank<other.rank
	End
	Method Rank() Property
		Return rank
	End
	Method Rank:Void( rank ) Property
		Self.rank=rank
	End
	Global made
End
Global calls,only:=New Node
Function Counted:Node()
	calls+=1
	Return only
End
Function Defaults( scale:=2.5,text:="x~z" )
	Print scale+" "+text.Length
End
Function Main()
	Local ordered:Ordered<Node> =New Node
	Print Int( ordered.Before( New Node ) )
	Defaults
	Counted().Rank Shl= 3
	Counted().Rank Mod= 5
	Counted().made+=1
	Print only.Rank+" "+Counted().made+" "+calls
	Local x=3
	Print - -x+" "+x
	Print 0.10+" "+Int( 1.5e2 )
End
