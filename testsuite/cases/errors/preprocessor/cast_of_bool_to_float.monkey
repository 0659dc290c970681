#SIZE=Float( True ) '! error: cannot convert True to Float
Function Main()
End
