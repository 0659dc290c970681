' A constructor is checked like a method.
Extern
Class Builder="StringBuilder"
	Method New( a:Int,b:Int ) '! error: no constructor of the Java class java.lang.StringBuilder fits 'New(Int,Int)'
End
Public

Function Main()
	Local builder:=New Builder( 1,2 )
End
