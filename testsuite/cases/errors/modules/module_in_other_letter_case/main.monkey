Import Ships
Function Main()
End
