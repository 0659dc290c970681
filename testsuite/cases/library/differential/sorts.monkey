' Every sort agrees with java.util.Arrays.sort on seeded input of many shapes, and List.Sort is stable.
Strict

Extern
Function JavaSort:Void( values:Int[] )="java.util.Arrays.sort"
Function JavaSort:Void( values:Float[] )="java.util.Arrays.sort"
Public

' Items are indexes into keys, so that the order of equal ones shows.
Class ByKey Extends List<Int>
	Field keys:Int[]

	Method Compare:Int( lhs:Int,rhs:Int )
		If keys[lhs]<keys[rhs] Return -1
		Return keys[lhs]>keys[rhs]
	End
End

' Real programs have all of these: no negative answer, no zero, and no consistency at all.
' They need not sort, but no item may be lost.
Class Sloppy Extends Stack<Int>
	Field manner:Int

	Method Compare:Int( lhs:Int,rhs:Int )
		If manner=0 Return lhs>rhs
		If manner=1 Return Int( lhs>=rhs )*2-1
		If manner=2 Return Rnd( -2,2 )
		Return Int( lhs>rhs )-Int( lhs<rhs )
	End
End

Function Shaped:Int[]( shape:Int,length:Int )
	Local values:Int[length]
	For Local i:=0 Until length
		Rnd()
		values[i]=[Seed,(Seed Shr 8) Mod 5,(Seed Shr 8) Mod 70000,i,-i,i+(Seed Shr 8) Mod 4,Min( i,length-i ),7][shape]
	Next
	Return values
End

Class Agreement<T>
	Function Check:Void( name:String,sorted:T[],input:T[],ascending:Bool )
		Local expected:=input[..]
		JavaSort( expected )
		For Local i:=0 Until input.Length
			Local place:=i
			If Not ascending place=input.Length-1-i
			If sorted[place]<>expected[i] Error( name+" is wrong at "+place+" of "+input.Length )
		Next
	End
End

Function TryNumbers:Void( values:Int[],ascending:Bool )
	Local ints:=New IntStack( values )
	ints.Sort( ascending )
	Agreement<Int>.Check( "IntStack",ints.ToArray(),values,ascending )

	Local floats:=New FloatStack
	For Local value:=Eachin values
		floats.Push( value/8.0 )
	Next
	Local input:=floats.ToArray()
	floats.Sort( ascending )
	Agreement<Float>.Check( "FloatStack",floats.ToArray(),input,ascending )
End

Function TryStability:Void( values:Int[],ascending:Bool )
	Local indexes:=New ByKey,keys:=New IntStack,previous:=-1
	indexes.keys=values
	For Local i:=0 Until values.Length
		indexes.AddLast( i )
	Next
	indexes.Sort( ascending )
	For Local index:=Eachin indexes
		If previous>=index And values[previous]=values[index] Error( "equal items changed places" )
		keys.Push( values[index] )
		previous=index
	Next
	Agreement<Int>.Check( "List",keys.ToArray(),values,ascending )
End

Function TrySloppy:Void( values:Int[],ascending:Bool )
	For Local manner:=0 To 3
		Local items:=New Sloppy
		items.manner=manner
		items.Push( values )
		items.Sort( ascending )
		Local sorted:=items.ToArray()
		If manner<3 JavaSort( sorted )
		Agreement<Int>.Check( "Stack",sorted,values,ascending Or manner<3 )
	Next
End

Function Main:Int()
	Seed=42
	Local trials:=0
	For Local length:=Eachin [0,1,2,3,12,13,40,95,96,97,500,2500]
		For Local shape:=0 Until 8
			For Local ascending:=Eachin [True,False]
				TryNumbers( Shaped( shape,length ),ascending )
				TryStability( Shaped( shape,length ),ascending )
				TrySloppy( Shaped( shape,length ),ascending )
				trials+=1
			Next
		Next
	Next
	Print( trials+" trials agree" )
	Return 0
End
