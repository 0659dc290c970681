Import a.util
Import b.util

Class Box<T>
	Field item:T

	Method Put:Void( value:T )
		' A breakpoint here moves down.
		item=value ' put
	End
End

Class Shortest Extends List<String>
	Method Compare:Int( a:String,b:String )
		Return a.Length-b.Length ' compare
	End
End

Class Oops Extends Throwable
End

Function Unused()
	Print "never" ' unused
End

Function Main()
	Local words:=New Shortest ' first
	words.AddLast "bb" ' add
	words.AddLast "a" ' add again
	words.Sort ' sort
	Local numbers:=New Box<Int>,texts:=New Box<String> ' boxes
	numbers.Put Twice( 2 ) ' numbers
	texts.Put Greeting() ' texts
	Try
		Throw New Oops
	Catch caught:Oops
		Print "caught é"
	End
	DebugStop ' stop
	Local none:Box<Int> ' none
	none.item=1 ' fail
End
