Const LIVES:Int '! error: the constant 'LIVES' needs a value
Function Main()
End
