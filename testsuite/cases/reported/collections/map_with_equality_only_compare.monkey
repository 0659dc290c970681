' A Compare that only tells equal from unequal finds the keys on one path of the tree, and so shows its shape.
Class Loose Extends Map<Int,Int>
	Method Compare:Int( lhs:Int,rhs:Int )
		Return lhs<>rhs
	End
End

Function Main()
	Local table:=New Loose,found:=""
	For Local key:=0 Until 40
		table.Set key,key
		If key Mod 3=2 table.Remove key-1
	Next
	For Local key:=0 Until 40
		If table.Contains( key ) found+=key+" "
	Next
	Print found+"of "+table.Count()
End
