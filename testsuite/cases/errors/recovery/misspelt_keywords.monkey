' A misspelt keyword is read as the one that was meant.
Fucntion Main() '! error: Fucntion
	Local count:=0
	While count<3
		count+=1
	EndWhile
	Print count
End
