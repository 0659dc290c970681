' An operation that a loop cannot change must still wait for the test that guards it.
Class Box
	Field value:=5
End

Function Sum:Int( divisor:Int,box:Box,isReady:Bool )
	Local total:=0
	For Local i:=0 Until 3
		If divisor<>0 total+=100 Mod divisor
		If isReady
			Repeat
				total+=box.value
			Until total>20
		End
	Next
	Return total
End

Function Main()
	Print Sum( Int( "0" ),Null,False )
	Print Sum( Int( "7" ),New Box,True )
End
