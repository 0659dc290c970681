Class Ship Final Final '! error: 'Final' is written twice
End
Function Main()
End
