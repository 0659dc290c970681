Import ships '! error: could be either
Function Main()
End
