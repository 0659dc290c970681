' Literals, indexing, slicing, Length and Resize.
Function Main()
	Local none:Int[]=[],heights:Int[]=[4,8,15],rows:Int[][]
	Print none.Length+" "+heights[1]+" "+rows.Length
	Local winds:String[]=["north","east","south","west"]
	Print ",".Join( winds[1..3] )
	winds=winds.Resize( 2 )
	Print winds.Length
End
