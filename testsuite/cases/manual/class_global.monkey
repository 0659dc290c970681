' A class is a scope for its Globals.
Class Settings
	Global Volume
End
Function Main()
	Settings.Volume=7
	Print Settings.Volume
End
