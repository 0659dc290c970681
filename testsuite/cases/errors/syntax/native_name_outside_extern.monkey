Class Ship="Ship" '! error: only an extern declaration can be given a native name
End
Function Main()
End
