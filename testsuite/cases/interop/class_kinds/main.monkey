' Generic, nested, enum and record classes, and the static and default members of an interface.
Import "kinds.java"

Extern
Class Box<T>
	Field value:T
End

Class Inner="Box.Inner"
	Field size
End

Class Colour
	Global GREEN:Colour
	Function values:Colour[]()
	Method ToString$()="name"
End

Class Point
	Method New( x )
	Method x()
End

Interface Shape
	Method area#()
End
Function Unit:Shape()="Shape.unit"
Global Sides="Shape.SIDES"

Class Named="Shape"
	Method name$()
End

Class Base
	Method New( unused )
	Method prepare:Void()
End
Public

Class Square Implements Shape
	Method area#()
		Return 4
	End
End

Class Early Extends Base
	Field word$="ready"

	Method New( number )
		Super.New( number )
	End

	Method prepare:Void()
		Print word
	End
End

Function Main()
	Local box:=New Box<String>
	box.value+="text"
	Print box.value+" "+New Inner().size+" "+Colour.GREEN+" "+Colour.values().Length+" "+New Point( 3 ).x()
	Print Unit().area()+" "+Sides+" "+Named( Shape( New Square ) ).name()
	Local early:=New Early( 1 )
End
