' What comes from an erased type is checked as it arrives.
Extern
Function Same:String( value:Object )="java.util.Objects.requireNonNull"
Public

Class Thing
End

Function Main()
	Print "before"
	Print Same( New Thing ) '! trap: Java threw ClassCastException
End
