Function do()
End
Function do_() '! error: the library cannot give Java both 'do' and 'do_': each would be named do_
End
