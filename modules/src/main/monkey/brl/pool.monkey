' Reuses objects.
Strict

' A store of objects of class T, which it makes with a bare New.
Class Pool<T>

	' A pool that makes some objects at once.
	Method New( initial:Int=10 )
		For Local i:=0 Until initial
			Local item:T=New T
			spare.Push( item )
		Next
	End

	' The object that entered the pool last, as it is; or a new one if the pool is empty.
	Method Allocate:T()
		Local item:T
		If spare.IsEmpty item=New T Else item=spare.Pop()
#If MONKEYC_DIALECT="cerberus"
		Local listener:=IOnPoolAllocate( item )
		If listener listener.OnPoolAllocate()
#End
		Return item
	End

	' Puts an object into the pool.
	Method Free:Void( item:T )
#If MONKEYC_DIALECT="cerberus"
		Local listener:=IOnPoolFree( item )
		If listener listener.OnPoolFree()
#End
		spare.Push( item )
	End

	Private

	Field spare:Stack<T> =New Stack<T>
End

#If MONKEYC_DIALECT="cerberus"

' An object that wants to know when a pool hands it out.
Interface IOnPoolAllocate

	' Called by Allocate, for new and reused objects alike.
	Method OnPoolAllocate:Void()
End

' An object that wants to know when it goes back to a pool.
Interface IOnPoolFree

	' Called by Free.
	Method OnPoolFree:Void()
End

#End
