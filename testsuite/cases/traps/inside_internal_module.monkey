' The report does not name the internal part of brl.json in which the failure happens.
Import brl.json

Function Main()
	New JsonObject( "{1" ) '! trap: uncaught JsonError
End
