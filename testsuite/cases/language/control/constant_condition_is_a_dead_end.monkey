' In Strict, the branch that a constant condition rules out needs no Return.
Strict
Const LEVEL:=2
Function First:Int()
	If LEVEL=2 Return 1
End
Function Second:Int()
	If LEVEL=1
		Print "never"
	Else
		Return 2
	End
End
Function Main:Int()
	Print First()
	Print Second()
	Return 0
End
