' A member after a stray bracket is no second mistake, but a name that nothing declares is.
Function Main()
	Local text:="abc"
	Print text(ToUpper() '! error: expected ')'
	Print Abs(lenght
End
