' RemoveEach closes each run of matches as it ends, which shows to an Equals that looks at the stack or throws.
Class Nosy Extends Stack<Int>
	Method Equals:Bool( lhs:Int,rhs:Int )
		Print lhs+" in"+Contents()
		If lhs=9 Throw New Throwable
		Return lhs=rhs
	End

	Method Contents:String()
		Local text:=""
		For Local item:=Eachin Self
			text+=" "+item
		Next
		Return text
	End
End

Function Main()
	For Local items:=Eachin [[1,2,2,3,2,4,5,2,2],[2,1,2,2,9,2]]
		Local pile:=New Nosy
		pile.Push items
		Try
			pile.RemoveEach 2
		Catch problem:Throwable
		End
		Print "left"+pile.Contents()
	Next
End
