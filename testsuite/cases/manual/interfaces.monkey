' One class passes as each of its interfaces, to functions named like its methods.
Interface Swimmer
	Method Swim()
End
Interface Flyer
	Method Fly()
End
Class Duck Implements Swimmer,Flyer
	Method Swim()
		Print "paddles"
	End
	Method Fly()
		Print "flaps"
	End
End
Function Swim( swimmer:Swimmer )
	swimmer.Swim
End
Function Fly( flyer:Flyer )
	flyer.Fly
End
Function Main()
	Local duck:=New Duck
	Swim duck
	Fly duck
End
