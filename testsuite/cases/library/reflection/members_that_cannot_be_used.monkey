' Reflecting everything passes over an interface's constructor, and the comparisons of a collection of arrays.
#REFLECTION_FILTER="*"
Import reflection

Interface Shape
	Method New()
End
Class Polygon Implements Shape
	Field rings:=New Stack<Int[]>
	Field holes:=New List<Float[]>
	Field named:=New StringMap<String[]>
End
Function Main()
	Local polygon:=Polygon( GetClass( "Polygon" ).NewInstance() )
	polygon.rings.Push( [1,2,3] )
	Print polygon.rings.Top().Length
	Print GetClass( "Polygon" ).GetFields( False ).Length
	Print GetClass( "Shape" ).GetConstructors().Length
End
