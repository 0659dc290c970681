Class Player
	Field health:=100
	Field shield:=health/2 '! error: health
	Function Describe()
		Print health
	End
End
Function Main()
	Player.Describe
	If New Player().shield
		Local bonus:=2
	End
	Print bonus
End
