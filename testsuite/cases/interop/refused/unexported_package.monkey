' So are the JDK's internals.
Extern
Function Booted:Bool()="jdk.internal.misc.VM.isBooted" '! error: export
Public

Function Main()
	If Booted() Print "yes"
End
