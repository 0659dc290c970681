' A module passes on its public imports, and not its private ones.
Import outer
Function Main()
	Print Own
	Print Shared
	Print Secret '! error: unknown name 'Secret'
End
