' The modules for phones explain themselves.
Import brl.admob	'! error: phones

Function Main()
End
