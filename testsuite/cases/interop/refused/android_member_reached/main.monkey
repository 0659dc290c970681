Import "phone.java"

Extern
Function Ring:Void()="Phone.ring"
Function Show:Void( text:String )="Phone.show"
Global Level:Int="Phone.level" '! error: Android
Class Screen
	Method Open:Void()="open"
End
Public

Function Main()
	Ring
	Ring
	Show "text"
	Print Level
	New Screen().Open()
End
