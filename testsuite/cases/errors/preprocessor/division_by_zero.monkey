#WIDTH=640/0 '! error: division by zero
Function Main()
End
