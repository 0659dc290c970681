#INITIAL="abc"[3] '! error: index 3 is outside a string of length 3
Function Main()
End
