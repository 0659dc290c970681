#If '! error: the end of the line
#End

Function Main()
End
