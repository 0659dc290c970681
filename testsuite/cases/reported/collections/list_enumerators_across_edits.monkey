' Enumerators keep their places through seeded edits, sorts and clears, also when HasNext is not asked again.
Global state:=1

Function Roll:Int( sides:Int )
	state=(state*75+74) Mod 65537
	Return state Mod sides
End

Function Edit:Void( items:IntList )
	Select Roll( 12 )
	Case 0,1 items.AddFirst Roll( 9 )
	Case 2,3 items.AddLast Roll( 9 )
	Case 4,5 items.RemoveEach Roll( 9 )
	Case 6 If Not items.IsEmpty() items.RemoveFirst()
	Case 7 If Not items.IsEmpty() items.RemoveLast()
	Case 8 items.InsertAfter 4,Roll( 9 )
	Case 9,10 items.Sort Roll( 2 )
	Case 11 If Roll( 2 ) items.Clear
	End
End

Function Main()
	For Local round:=0 Until 12
		Local visits:=""
		For Local trial:=0 Until 12
			Local items:=New IntList( [3,1,4,1,5,8,2,6] )
			Local forwards:=items.ObjectEnumerator(),backwards:=items.Backwards().ObjectEnumerator()
			For Local turn:=0 Until 10
				Edit items
				Local hasNext:=forwards.HasNext(),hasPrevious:=backwards.HasNext()
				If Roll( 2 ) Edit items
				If hasNext visits+=forwards.NextObject()
				If hasPrevious visits+=backwards.NextObject()
			Next
		Next
		Print visits
	Next
End
