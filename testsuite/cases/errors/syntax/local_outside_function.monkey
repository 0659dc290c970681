Local lives=3 '! error: 'Local' is not allowed outside a function
Function Main()
End
