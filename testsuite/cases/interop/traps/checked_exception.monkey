' So is a checked one.
Extern
Class Uri="java.net.URI"
	Method New( text$ )
End
Public

Function Main()
	Print "before"
	Local address:=New Uri( "not a uri" ) '! trap: Java threw URISyntaxException
End
