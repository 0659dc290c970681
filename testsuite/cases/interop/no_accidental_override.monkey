' Only a method that the extern class declares overrides Java's, whatever the others are called.
Strict

Extern
Class Words="java.util.ArrayList"
	Method Add:Void( word:String )="add"
	Method Empty:Bool()="isEmpty"
End

Function Show:String( value:Object )="String.valueOf"
Public

Class Mine Extends Words
	Method isEmpty:Bool()
		Return True
	End

	Method toString:String()
		Return "mine"
	End
End

Function Main:Int()
	Local words:=New Mine
	words.Add "a"
	Print Int( words.isEmpty() )+" "+Int( words.Empty() )
	Print words.toString()+" "+Show( words )
	Return 0
End
