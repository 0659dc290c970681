' The modules for phones explain themselves.
Import brl.admob	'! error: is for phones

Function Main()
End
