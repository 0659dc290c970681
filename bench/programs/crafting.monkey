' Gathers materials and crafts things, making the parts first when they are missing.
Class Part
	Field name$,count
	Method New( name$,count )
		Self.name=name;Self.count=count
	End
End

Global recipes:=New StringMap<Stack<Part>>
Global bag:=New StringMap<Int>

Function Obtain?( name$,count )
	While bag.Get( name )<count
		If Not Craft( name ) Return False
	Wend
	bag.Set name,bag.Get( name )-count
	Return True
End

Function Craft?( name$ )
	Local parts:=recipes.Get( name )
	If Not parts Return False
	For Local i=0 Until parts.Length
		If Obtain( parts.Get( i ).name,parts.Get( i ).count ) Continue
		For Local k=0 Until i
			Give parts.Get( k ).name,parts.Get( k ).count
		Next
		Return False
	Next
	Give name,1
	Return True
End

Function Give( name$,count )
	bag.Set name,Min( 99,bag.Get( name )+count )
End

Function Main()
	For Local line$=Eachin "plank=1 wood;stick=1 plank;ingot=2 ore,1 coal;rope=3 fibre;glass=2 sand,1 coal;sword=2 ingot,1 stick;bow=3 stick,1 rope;lamp=1 glass,1 ingot;cart=4 plank,2 ingot,1 rope".Split( ";" )
		Local sides:=line.Split( "=" ),parts:=New Stack<Part>
		For Local p$=Eachin sides[1].Split( "," )
			Local bits:=p.Split( " " )
			parts.Push New Part( bits[1],Int( bits[0] ) )
		Next
		recipes.Set sides[0],parts
	Next
	Local raw:=["wood","ore","coal","fibre","sand"],goods:=["sword","bow","lamp","cart"]
	For Local turn=0 Until 1500000
		Give raw[Rand( 5 )],1+Rand( 9 )
		If Obtain( goods[Rand( 4 )],1 ) Mix turn
		If turn Mod 100=0
			Local weight=0
			For Local it:=Eachin bag
				weight+=it.Key.Length*it.Value
			Next
			Mix weight
		End
	Next
	Print check
End

Global seed:Int=20111
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1103515245+12345
	Return ((seed Shr 16) & $7fff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
