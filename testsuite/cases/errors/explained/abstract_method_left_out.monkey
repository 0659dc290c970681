Class Tool
	Method Use:Void() Abstract
End
Class Hammer Extends Tool
End
Function Main()
	Local tool:Tool=New Hammer '! error: Use
	tool.Use
	tool=New Tool
End
