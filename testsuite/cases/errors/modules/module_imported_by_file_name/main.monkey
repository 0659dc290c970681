Import ships.monkey
Function Main()
End
