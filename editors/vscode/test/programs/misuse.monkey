Import os

Class Oops Extends Throwable
End

Function Deeper:Int( n:Int )
	Return Deeper( n+1 )+1
End

Function Main()
	Select AppArgs()[1]
	Case "pop" New IntStack().Pop ' pop
	Case "throw" Throw New Oops
	Case "recurse" Deeper 0
	Default Print AppArgs()[1]+GetEnv( "WHO" )+" "+StripDir( CurrentDir() )
	End
	ExitApp 3
End
