' Output and fatal errors. String, arrays, Object and Throwable belong to the language itself.
Strict

Extern

' Writes a line to standard output, in UTF-8.
' ```
' Print "Score: "+120     '> Score: 120
' ```
Function Print:Int( text:String )="org.monkeyc.runtime.Out.print"

' Stops the program with a message and status 1; nothing can catch this. With "" the program ends quietly, with status 0.
' ```
' Local level:=99
' If level>10 Then Error "There is no level "+level
' ```
Function Error:Int( text:String )="org.monkeyc.runtime.Stop.error"

Public

' Writes a line to standard output. In Cerberus X, only debug builds do.
Function DebugLog:Int( text:String )
#If MONKEYC_DIALECT<>"cerberus" Or CONFIG="debug"
	Print( text )
#End
	Return 0
End

' Does nothing by itself. Set a debugger's breakpoint here to halt at every call.
Function DebugStop:Int()
	Return 0
End
