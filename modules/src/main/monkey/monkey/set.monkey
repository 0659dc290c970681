' Sorted sets.
Strict

' A set whose members are the keys of a map, which decides their order.
Class Set<T>

	' A set that keeps its members in the given map. The map is shared, not copied.
	Method New( map:Map<T,Object> )
		members=map
	End

	' Removes every member.
	Method Clear:Int()
		Return members.Clear()
	End

	' The number of members, in constant time.
	Method Count:Int()
		Return members.Count()
	End

	' Whether there are no members.
	Method IsEmpty:Bool()
		Return members.IsEmpty()
	End

	' Whether the value is a member.
	Method Contains:Bool( value:T )
		Return members.Contains( value )
	End

	' Makes the value a member.
	Method Insert:Int( value:T )
		members.Insert( value,Null )
		Return 0
	End

	' Removes the value, if it is a member.
	Method Remove:Int( value:T )
		members.Remove( value )
		Return 0
	End

	' Serves EachIn, in order. The loop may remove its current member.
	Method ObjectEnumerator:KeyEnumerator<T,Object>()
		Return members.Keys().ObjectEnumerator()
	End

	Private

	Field members:Map<T,Object>
End

' A set of Ints, in ascending order.
Class IntSet Extends Set<Int>

	' An empty set.
	Method New()
		Super.New( New IntMap<Object> )
	End
End

' A set of Floats, in ascending order.
Class FloatSet Extends Set<Float>

	' An empty set.
	Method New()
		Super.New( New FloatMap<Object> )
	End
End

' A set of Strings, in ascending order.
' ```
' Local seen:=New StringSet
' seen.Insert "cave"
' seen.Insert "cave"
' Print seen.Count()    '> 1
' ```
Class StringSet Extends Set<String>

	' An empty set.
	Method New()
		Super.New( New StringMap<Object> )
	End
End
