' A second library, which uses other parts of the same standard class as geometry.monkey does.
Strict

Function Sum:Int( values:Int[] )
	Local words:=New StringList
	For Local value:=Eachin values
		words.AddFirst value
	Next
	Return Int( words.First() )+words.Count()
End
