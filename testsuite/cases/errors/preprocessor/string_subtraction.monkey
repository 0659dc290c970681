#TITLE="game.txt"-".txt" '! error: '-' cannot be applied to a String
Function Main()
End
