' A pipe can be read as a FileStream. Needs a POSIX system.
Import brl.filestream

Function Main()
	Local input:=New FileStream( "/dev/stdin","r" )
	While Not input.Eof
		Print "["+input.ReadLine()+"]"
	Wend
End
