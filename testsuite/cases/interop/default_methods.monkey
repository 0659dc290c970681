' An interface's default methods need no override, and a Java iterator serves EachIn.
Strict

Extern
Interface Iterator="java.util.Iterator"
	Method HasNext:Bool()="hasNext"
	Method NextObject:String()="next"
End

Interface Iterable
	Method ObjectEnumerator:Iterator()="iterator"
End

Function Join:String( separator:String,parts:Iterable )="String.join"
Public

Class Countdown Implements Iterable,Iterator
	Field left:Int=3

	Method ObjectEnumerator:Iterator()
		Return Self
	End

	Method HasNext:Bool()
		Return left>0
	End

	Method NextObject:String()
		left-=1
		Return left+1
	End
End

Function Main:Int()
	Print Join( "-",New Countdown )
	For Local word:=Eachin Iterable( New Countdown )
		Print word
	Next
	Return 0
End
