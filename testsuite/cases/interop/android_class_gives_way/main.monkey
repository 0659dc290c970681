' A file for the jvm is preferred to Android's, and so is a class of the same name in any other file.
Import "one.${TARGET}.${LANG}"
Import "two.${TARGET}.${LANG}"
Import "desktop.java"

Extern
Function One:String()="One.name"
Function Two:String()="Two.name"
Public

Function Main()
	Print One()
	Print Two()
End
