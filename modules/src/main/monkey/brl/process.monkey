' The program's own process, and its children.
Strict

#BRL_PROCESS_IMPLEMENTED=True

Import brl.databuffer

Extern

' The program's own file.
Function AppPath:String()="org.monkeyc.lib.os.Application.path"

' The program's name, followed by its arguments.
Function AppArgs:String[]()="org.monkeyc.lib.os.Application.arguments"

' The current folder, without a final slash.
Function CurrentDir:String()="org.monkeyc.lib.os.Locations.currentFolder"

' Changes the current folder, for all modules and for children.
Function ChangeDir:Void( path:String )="org.monkeyc.lib.os.Locations.changeFolder"

' An environment variable's value, or "".
Function GetEnv:String( name:String )="org.monkeyc.lib.os.Environment.get"

' Sets an environment variable, or with "" removes it.
Function SetEnv:Void( name:String,value:String )="org.monkeyc.lib.os.Environment.set"

' Runs a command in the system's shell, on the program's own streams. Waits, and returns its exit status.
Function Execute:Int( command:String )="org.monkeyc.lib.os.Children.runInShell"

' Ends the program with an exit status.
Function ExitApp:Void( status:Int )="org.monkeyc.runtime.Launcher.exit"

Public

' Waits for a while.
Function Sleep:Void( milliseconds:Int )
	If milliseconds>0 Pause( milliseconds )
End

' A child process, with a pipe on each of its standard streams. Commands use no shell: they are split at spaces,
' and double quotes hold one argument together.
Class Process

	' Runs a command to its end, and returns all of its standard output.
	Function Execute:String( command:String )
		Return Child.Output( command )
	End

	' Starts a command. False if that fails, or if the last child has not been discarded.
	Method Start:Bool( command:String )
		If child Return False
		child=Child.Start( command )
		Return child<>Null
	End

	' Whether the child has started and not ended.
	Method IsRunning:Bool() Property
		Return child<>Null And child.IsRunning()
	End

	' Waits for the child to end, and returns its exit status; -1 if there is no child.
	Method Wait:Int()
		If child Return child.Wait()
		Return -1
	End

	' Ends the child, and makes Wait return the given status.
	Method Kill:Void( status:Int )
		If child child.Kill( status )
	End

	' Closes the pipes and lets go of the child, which may go on running.
	Method Discard:Void()
		If child child.ClosePipes()
		child=Null
	End

	' How much ReadStdout can give without waiting.
	Method StdoutAvail:Int() Property
		If child Return child.Available( False )
		Return 0
	End

	' How much ReadStderr can give without waiting.
	Method StderrAvail:Int() Property
		If child Return child.Available( True )
		Return 0
	End

	' Waits for at least one byte of the child's standard output. Returns how many were read: 0 at the end.
	Method ReadStdout:Int( data:DataBuffer,offset:Int,count:Int )
		If child Return child.Read( False,data,offset,count )
		Return 0
	End

	' Waits for at least one byte of the child's standard error. Returns how many were read: 0 at the end.
	Method ReadStderr:Int( data:DataBuffer,offset:Int,count:Int )
		If child Return child.Read( True,data,offset,count )
		Return 0
	End

	' Delivers bytes to the child's standard input at once. Returns how many: 0 on failure.
	Method WriteStdin:Int( data:DataBuffer,offset:Int,count:Int )
		If child Return child.Write( data,offset,count )
		Return 0
	End

	Private

	Field child:Child
End

Extern Private

Function Pause:Void( milliseconds:Int )="java.lang.Thread.sleep"

Class Child="org.monkeyc.lib.brl.Child"
	Function Start:Child( command:String )="org.monkeyc.lib.brl.Child.start"
	Function Output:String( command:String )="org.monkeyc.lib.brl.Child.output"
	Method IsRunning:Bool()="isRunning"
	Method Wait:Int()="await"
	Method Kill:Void( status:Int )="kill"
	Method ClosePipes:Void()="closePipes"
	Method Available:Int( errors:Bool )="available"
	Method Read:Int( errors:Bool,data:DataBuffer,offset:Int,count:Int )="read"
	Method Write:Int( data:DataBuffer,offset:Int,count:Int )="write"
End
