#This program greets '! error: unknown directive '#This'
Function Main()
End
