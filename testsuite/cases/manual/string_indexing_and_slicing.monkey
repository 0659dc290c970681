' Indexing gives codes; a slice's bounds may be left out.
Function Main()
	Print "XYZ"[0]+" "+"XYZ"[1]+" "+"Ok~n"[2]
	Local text:="Green Apple"
	Print text[4..7]+"|"+text[..5]+"|"+text[5..]+"|"+text[..]
	Print "  Green Apple ".Trim()+"|"+text.ToUpper()
End
