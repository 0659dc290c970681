' An ordinary Java file, with a package.
Import "Greeting.java"

Extern
Function Greet$( name$ )="com.example.words.Greeting.to"
Public

Function Main()
	Print Greet( "Ada" )
End
