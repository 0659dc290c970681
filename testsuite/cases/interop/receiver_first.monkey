' A Function may bind to an instance method, whose object is then its first parameter.
Strict

Extern
Function Matches:Bool( text:String,pattern:String )="String.matches"
Function Split:String[]( text:String,pattern:String )="String.split"
Function Size:Int( text:String )="CharSequence.length"
Function Hash:Int( value:Object )="Object.hashCode"
Public

Class Thing
End

Function Main:Int()
	If Matches( "monkey","m.*y" ) Print "|".Join( Split( "a1b22c","[0-9]+" ) )
	Print Size( "four" )
	Local thing:=New Thing
	If Hash( thing )=Hash( thing ) Print "steady"
	Return 0
End
