Class Actor
	Method Update()
	End
End
Class Player Extends Actor
	Method Update()
		Actor.Update '! error: Update
	End
End
Function Main()
	New Player().Update
End
