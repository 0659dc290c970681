Function Area( side:Float ):Float '! error: found ':'
End
Function Half( x As Float )
End
Function Same<T>( x:T )
End
Class Shape Abstract
	Function New()
	End
	Method Draw() Abstract
	End
End
Abstract Class Solid
End
Function Main()
	For Local x In [1,2]
	Next
	For Local i:=0; i<3; i+=1
	Next
	Select Case 3
	Case 1:
	Case 2 To 5
	Case Else
	End
	Local grid:Int[3,4]
	Print [1,2].Length
	Local none:=New Int[]
	Print name$
	Print 1>2 ? 3 : 4
End
