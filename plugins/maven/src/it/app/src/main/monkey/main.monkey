Import os

Extern
Function Greet:String(name:String)="com.example.Greeter.greet"
Global PicocliVersion:String="picocli.CommandLine.VERSION"

Public
Function Main()
	Print Greet("Maven")
	Print "picocli "+PicocliVersion[..1]
#If TARGET="glfw"
	Print "forgiven: "+AppArgs()[9].Length
#End
	Print "arguments: "+"+".Join(AppArgs()[1..])
End
