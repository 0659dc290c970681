' A default may use Self, which is then the caller's. One that no call needs may name an earlier parameter.
Class Panel
	Field width
	Method New( width )
		Self.width=width
	End
	Method Fill( limit=width )
		Print limit
	End
	Method Pad( by:=Wider() )
		Print by
	End
	Method Wider()
		Return width+1
	End
	Method Compare( other:Panel=Self )
		If other=Self Print "same"
	End
	Method Exercise( other:Panel )
		Fill
		Pad
		other.Fill
		other.Fill 5
		Compare
	End
End
Function Area( width,height=width )
	Return width*height
End
Function Main()
	New Panel( 10 ).Exercise New Panel( 20 )
	Print Area( 7,1 )
End
