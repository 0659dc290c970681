' Fragments see each other and each other's imports, and use java.io without importing it.
Import "first.java"
Import "second.${TARGET}.${LANG}"
Import "first.cpp"

Extern
Function Read$( text$ )="First.read"
Public

Function Main()
	Print Read( "one~ntwo" )
End
