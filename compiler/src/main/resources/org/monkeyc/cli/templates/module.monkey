Strict

' To use this module, a project says `Import @MODULE@`, and has this under `[modules]` in its monkey.toml:
' `@MODULE@ = { path = "PATH OF THIS FOLDER" }`

' Gives a greeting for someone.
Function Greeting:String( name:String )
	Return "Hello, "+name+"!"
End
