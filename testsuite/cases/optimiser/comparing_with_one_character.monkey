' A literal of one character orders as any other string does.
Function Main()
	For Local text:=Eachin ["","l","lz","m","ma","n","€"]
		Print "["+text+"] "+Int( text<"m" )+Int( text<="m" )+Int( text="m" )+Int( text<>"m" )+Int( text>="m" )+Int( text>"m" )
	Next
End
