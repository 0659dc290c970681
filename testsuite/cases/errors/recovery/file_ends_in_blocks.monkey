' Every block that is open at the end of the file is listed.
Function Main()
	Repeat
		While True '! error: While
			Print "again"
