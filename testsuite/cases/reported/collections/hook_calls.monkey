' Which overridable methods the collections call, in what order, and with what arguments.
Global calls:String

Function Note:Void( call:String )
	calls+=" "+call
End

Function Report:Void( what:String )
	Print what+":"+calls
	calls=""
End

Function Compared:Int( lhs:Int,rhs:Int )
	Note lhs+"?"+rhs
	Return lhs-rhs
End

Class WatchedList Extends List<Int>
	Method Compare:Int( lhs:Int,rhs:Int )
		Return Compared( lhs,rhs )
	End

	Method Equals:Bool( lhs:Int,rhs:Int )
		Note "of "+Super.Count()
		If lhs=9 Throw New Throwable
		Return Compared( lhs,rhs )=0
	End

	Method Count:Int()
		Note "Count"
		Return Super.Count()
	End

	Method ObjectEnumerator:list.Enumerator<Int>()
		Note "ObjectEnumerator"
		Return Super.ObjectEnumerator()
	End
End

Class WatchedStack Extends Stack<Int>
	Method Compare:Int( lhs:Int,rhs:Int )
		If lhs=9 And rhs=4 Throw New Throwable
		Return Compared( lhs,rhs )
	End
End

Class WatchedDeque Extends IntDeque
	Method Length:Int() Property
		Note "Length"
		Return Super.Length()
	End
End

Class WatchedMap Extends Map<Int,Int>
	Method Compare:Int( lhs:Int,rhs:Int )
		Return Compared( lhs,rhs )
	End
End

Function NoteAll:Void( items:Int[] )
	For Local item:=Eachin items
		Note item
	Next
End

Function Main()
	Local items:=New WatchedList,pile:=New WatchedStack,line:=New WatchedDeque,table:=New WatchedMap
	For Local n:=Eachin [5,3,8,3,9,2,7]
		items.AddLast n
		pile.Push n
		table.Set n,n
	Next
	Report "map insertions"
	For Local n:=Eachin [5,9,2,3]
		table.Remove n
		table.Contains 7
	Next
	Report "map removals"

	items.Contains 8
	Report "list Contains"
	Try
		items.RemoveEach 3
	Catch problem:Throwable
		NoteAll items.ToArray()
	End
	Report "list RemoveEach that throws"
	items.Sort False
	Report "list Sort"

	pile.Sort
	Report "stack Sort"
	pile.Push( [4,4,4,4,4,4,0,6] )
	Try
		pile.Sort False
	Catch problem:Throwable
		Note "thrown"
	End
	NoteAll pile.ToArray()
	Report "stack Sort that throws"

	line.PushLast 1
	line.PushFirst 2
	NoteAll line.ToArray()
	Report "deque"
End
