Function Kind:String()
	Return "portable"
End
