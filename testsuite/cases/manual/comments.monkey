Function Main()
	Print "heard" ' the rest of the line is a comment
#Rem ' and so is this block
	Print "unheard"
#End
End
