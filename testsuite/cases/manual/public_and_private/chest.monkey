Private
Global bonus:=2
Public
Global Shown:=1
Class Chest
	Private
	Field coins:=3
	Public
	Field label:="oak"
End
Function Peek( chest:Chest )
	Return chest.coins+bonus
End
