' Private hides from other modules only, for members too.
Import chest
Function Main()
	Print Shown+New Chest().label+Peek( New Chest )
End
