'The time works in Main, but images do not.
Import mojo

Function Main()
	Print Int( Millisecs()>=0 )
	LoadImage "early.png"	'! trap: cannot be used before OnCreate
End
