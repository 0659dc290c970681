Class Ship
	Field fuel:Double '! error: Double
	Method Refuel()
		this.fuel=1
	End
End
Function Main()
	Var count=3
	total=count
	Int lives=3
	For Local i:=0 Until lives
		If i=count Break
	Next
	New Ship().Refuel
	Print New Ship().fuel
	Local ship:=Ship()
	Local names:=New StringList
	names.Add "Ann"
	Print names.Length
	Local ages:=New StringMap<Int>
	ages["Ann"]=3
	Local word:="hello"
		.ToUpper()
	Print Len( word )
	Print word( 0 )
	If word=Null Return
	Local grid:Int[][]=New Int[3][4]
End
