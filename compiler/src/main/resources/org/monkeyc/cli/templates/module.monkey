Strict

' To use this module, a project names it in its monkey.toml and then says Import @MODULE@:
'
' [modules]
' @MODULE@ = { path = "PATH OF THIS FOLDER" }

' Gives a greeting for someone.
Function Greeting:String( name:String )
	Return "Hello, "+name+"!"
End
