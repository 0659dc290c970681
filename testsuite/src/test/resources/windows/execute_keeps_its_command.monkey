' The command reaches cmd as it was written, and runs in the current folder and environment.
Import os
Function Main()
	CreateDir "in here"
	ChangeDir "in here"
	SetEnv "Fruit","fig"
	SetEnv "FRUIT","plum"
	SetEnv "pathext",""
	SetEnv "winedebug","-all,-Q"
	Execute "echo ~qtwo  spaces~q %fruit% %WINEDEBUG%>out.txt"
	Execute ">>out.txt echo C:\"
	Print LoadString("../in here/out.txt").Replace("~r","")+"["+GetEnv("PATHEXT")+"]"
	Print Execute("exit 3")
End
