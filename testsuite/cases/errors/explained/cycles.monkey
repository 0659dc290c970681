Alias Here=There '! error: Here
Alias There=Here
Class Egg Extends Hen
End
Class Hen Extends Egg
End
Const WIDTH=HEIGHT*2
Const HEIGHT=WIDTH/2
Global total=Count()
Function Count()
	Return total+1
End
Function Main()
	Local place:Here
	Local egg:Egg
	Print WIDTH+total
End
