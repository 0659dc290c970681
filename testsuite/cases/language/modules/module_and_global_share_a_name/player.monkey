Const START=3
Class Player
	Field lives=START+1
End
Global player:=New Player
