' A Java exception is a run-time error, which no Catch takes.
Extern
Function Parse:Int( text$ )="Integer.parseInt"
Public

Function Main()
	Print Parse( "12" )
	Try
		Print Parse( "twelve" ) '! trap: Java threw NumberFormatException
	Catch problem:Throwable
		Print "caught"
	End
End
