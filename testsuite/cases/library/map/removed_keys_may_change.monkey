' A path finder takes a key out, changes it and puts it back. The map never compares a key that it no longer holds.
Strict

Class Place
	Field cost:Int
End

Class Frontier Extends Map<Place,Bool>
	Method Compare:Int( lhs:Place,rhs:Place )
		Return lhs.cost-rhs.cost
	End
End

Function Main:Int()
	Local open:=New Frontier,places:Place[2000]
	For Local i:=0 Until places.Length
		places[i]=New Place
		places[i].cost=i*2
		open.Add( places[i],True )
	Next
	Local removed:=0
	For Local place:=Eachin places
		removed+=open.Remove( place )
		place.cost=4001-place.cost
		open.Add( place,True )
	Next
	Print( removed+" "+open.Count()+" "+open.FirstNode().Key.cost+" "+open.LastNode().Key.cost )

	Local extremes:=New IntSet
	For Local value:=Eachin [2147483647,-2147483648,0]
		extremes.Insert( value )
	Next
	For Local value:=Eachin extremes
		Print( value )
	Next
	Return 0
End
