' Standard input and standard error, for command-line tools. Text is UTF-8, and all that has been printed shows before a read waits.
Strict

Extern

' The next line of the input, without its line end. At the end of the input it gives "".
Function ReadLine:String()="org.monkeyc.lib.console.StandardInput.readLine"

' All that is left of the input, with its line ends as they are.
Function ReadAll:String()="org.monkeyc.lib.console.StandardInput.readAll"

' Whether nothing is left to read. It waits until a line has come or the input has ended.
Function EndOfInput:Bool()="org.monkeyc.lib.console.StandardInput.hasEnded"

' Writes to standard output, and does not end the line.
Function Write:Int( text:String )="org.monkeyc.runtime.Out.write"

' Writes a line to standard error. Gives False if that cannot be written.
Function PrintError:Bool( text:String )="org.monkeyc.runtime.Launcher.warn"

Public

' Shows a prompt, and then reads a line.
Function ReadLine:String( prompt:String )
	Write( prompt )
	Return ReadLine()
End
