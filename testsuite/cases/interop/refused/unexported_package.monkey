' So are the JDK's internals.
Extern
Function Booted:Bool()="jdk.internal.misc.VM.isBooted" '! error: the class jdk.internal.misc.VM is internal to the JDK
Public

Function Main()
	If Booted() Print "yes"
End
