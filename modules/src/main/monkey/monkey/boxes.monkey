' Objects that hold one value or one array, for places where only an Object will do.
Strict

' A Bool as an object.
Class BoolObject

	' What the box holds.
	Field value:Bool

	' Boxes the value.
	Method New( value:Bool )
		Self.value=value
	End

	' The Bool in the box. It is called wherever the box is used as a Bool.
	Method ToBool:Bool()
		Return value
	End

	' Whether both boxes hold the same value.
	Method Equals:Bool( box:BoolObject )
		Return value=box.value
	End
End

' An Int as an object.
' ```
' Local anything:Object=New IntObject( 7 )
' Print IntObject( anything ).ToInt()+1     '> 8
' ```
Class IntObject

	' What the box holds.
	Field value:Int

	' Boxes the value.
	Method New( value:Int )
		Self.value=value
	End

	' Boxes the value, converted to Int.
	Method New( value:Float )
		Self.value=value
	End

	' The Int in the box. It is called wherever the box is used as an Int.
	Method ToInt:Int()
		Return value
	End

	' The value, converted to Float.
	Method ToFloat:Float()
		Return value
	End

	' The value, converted to String.
	Method ToString:String()
		Return value
	End

	' Whether both boxes hold the same value.
	Method Equals:Bool( box:IntObject )
		Return value=box.value
	End

	' Negative, zero or positive, as this value is below, equal to or above the other.
	Method Compare:Int( box:IntObject )
		If value<box.value Return -1
		Return value>box.value
	End
End

' A Float as an object.
Class FloatObject

	' What the box holds.
	Field value:Float

	' Boxes the value, converted to Float.
	Method New( value:Int )
		Self.value=value
	End

	' Boxes the value.
	Method New( value:Float )
		Self.value=value
	End

	' The value, converted to Int.
	Method ToInt:Int()
		Return value
	End

	' The Float in the box. It is called wherever the box is used as a Float.
	Method ToFloat:Float()
		Return value
	End

	' The value, converted to String.
	Method ToString:String()
		Return value
	End

	' Whether both boxes hold the same value.
	Method Equals:Bool( box:FloatObject )
		Return value=box.value
	End

	' Negative, zero or positive, as this value is below, equal to or above the other.
	Method Compare:Int( box:FloatObject )
		If value<box.value Return -1
		Return value>box.value
	End
End

' A String as an object.
Class StringObject

	' What the box holds.
	Field value:String

	' Boxes the value, converted to String.
	Method New( value:Int )
		Self.value=value
	End

	' Boxes the value, converted to String.
	Method New( value:Float )
		Self.value=value
	End

	' Boxes the value.
	Method New( value:String )
		Self.value=value
	End

	' The String in the box. It is called wherever the box is used as a String.
	Method ToString:String()
		Return value
	End

	' Whether both boxes hold the same value.
	Method Equals:Bool( box:StringObject )
		Return value=box.value
	End

	' Negative, zero or positive, as this value is below, equal to or above the other.
	Method Compare:Int( box:StringObject )
		Return value.Compare( box.value )
	End
End

' An array as an object. The array is shared, not copied.
Class ArrayObject<T>

	' What the box holds.
	Field value:T[]

	' Boxes the array.
	Method New( value:T[] )
		Self.value=value
	End

	' The array itself.
	Method ToArray:T[]()
		Return value
	End
End

' Boxes and unboxes arrays of T.
Class ArrayBoxer<T>

	' A new ArrayObject that shares the array.
	Function Box:Object( value:T[] )
		Return New ArrayObject<T>( value )
	End

	' The array in an ArrayObject of T. Any other object stops the program.
	Function Unbox:T[]( box:Object )
		Return ArrayObject<T>( box ).value
	End
End

' Wraps a Bool in a new BoolObject, so that it can be stored as an Object.
Function BoxBool:Object( value:Bool )
	Return New BoolObject( value )
End

' Wraps an Int in a new IntObject, so that it can be stored as an Object.
Function BoxInt:Object( value:Int )
	Return New IntObject( value )
End

' Wraps a Float in a new FloatObject, so that it can be stored as an Object.
Function BoxFloat:Object( value:Float )
	Return New FloatObject( value )
End

' Wraps a String in a new StringObject, so that it can be stored as an Object.
Function BoxString:Object( value:String )
	Return New StringObject( value )
End

' The value in a BoolObject. Any other object stops the program.
Function UnboxBool:Bool( box:Object )
	Return BoolObject( box ).value
End

' The value in an IntObject. Any other object stops the program.
Function UnboxInt:Int( box:Object )
	Return IntObject( box ).value
End

' The value in a FloatObject. Any other object stops the program.
Function UnboxFloat:Float( box:Object )
	Return FloatObject( box ).value
End

' The value in a StringObject. Any other object stops the program.
Function UnboxString:String( box:Object )
	Return StringObject( box ).value
End
