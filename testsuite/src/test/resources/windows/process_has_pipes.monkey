' A child's output and status, and a program that has left the PATH.
Import brl.process
Import brl.filesystem
Function Main()
	Print Process.Execute("cmd /c echo plum").Trim()
	Local child:=New Process
	child.Start "cmd.exe /c exit 3"
	Print child.Wait()
	child.Discard
	SetEnv "PATH","C:\no|such"
	Print Int(child.Start("wmic"))
End
