' Of Java that was written for Android, all that does not need it still works.
Import brl.databuffer
Import "native/phone.${TARGET}.${LANG}"
Import "native/helper.java"

Extern
Function Twice:Int( value:Int )="Phone.twice"
Function Greet:Void( name:String )="Phone.greet"
Function Words:String( text:String )="Phone.words"
Function Buzz:Void()="Phone.buzz"
Function Fill:Void( data:DataBuffer )="Helper.fill"
Function Chosen:String()="Helper.chosen"
Global Calls:Int="Phone.calls"
Public

Function NeverCalled()
	Buzz
End

Function Main()
	Print Twice( 21 )
	Print Calls
	Greet "you"
	Print Words( "a b c" )
	Local data:=New DataBuffer( 8 )
	Fill data
	Print data.PeekInt( 4 )
	Print Chosen()
End
