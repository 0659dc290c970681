Global lives=3; '! error: ';' may follow a statement
Function Main()
End
