' A subclass uses the protected members of its Java class.
Strict

Extern
Class JavaList="java.util.ArrayList"
	Field changes:Int="modCount"
	Method Add:Void( word:String )="add"
	Method Cut:Void( start:Int,finish:Int )="removeRange"
	Method ToString:String()="toString"
End
Public

Class Trimmed Extends JavaList
	Method DropTwo:Int()
		Cut 0,2
		Return changes
	End
End

Function Main:Int()
	Local words:=New Trimmed
	words.Add "a"
	words.Add "b"
	words.Add "c"
	Print words.DropTwo()
	Print words
	Return 0
End
