Import mojo
Import "easy/level.txt"
Import "hard/level.txt"
Function Main()
End
