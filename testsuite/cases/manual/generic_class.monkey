' A generic class with a private field of its parameter's type.
Class Slot<T>
	Method Put( item:T )
		_item=item
	End
	Method Take:T()
		Return _item
	End
	Private
	Field _item:T
End
Class Sword
	Field name:="rapier"
End
Function Main()
	Local hand:Slot<Sword>
	hand=New Slot<Sword>
	hand.Put New Sword
	Local held:=hand.Take()
	Print held.name
End
