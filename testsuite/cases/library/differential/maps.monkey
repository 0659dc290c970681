' Maps and sets agree with java.util.TreeMap on seeded random operations, whichever index serves the keys.
Strict

Extern

Class Model="java.util.TreeMap"
	Method Put:Void( key:Object,value:String )="put"
	Method Get:String( key:Object )="get"
	Method Remove:Void( key:Object )="remove"
	Method Contains:Bool( key:Object )="containsKey"
	Method Count:Int()="size"
	Method Clear:Void()="clear"
	Method FirstKey:Object()="firstKey"
	Method LastKey:Object()="lastKey"
	Method Higher:Object( key:Object )="higherKey"
	Method Lower:Object( key:Object )="lowerKey"
End

Function ToJava:Object( key:Int )="java.lang.Integer.valueOf"
Function ToJava:Object( key:Float )="java.lang.Double.valueOf"
Function ToJava:Object( key:String )="java.util.Objects.requireNonNull"
Function Same:Bool( a:Object,b:Object )="java.util.Objects.equals"

Public

' Overriding Compare turns the hash table off for every IntMap<String>, so this one holds another type of value.
Class Ordered Extends IntMap<StringObject>
	Method Compare:Int( lhs:Int,rhs:Int )
		Return Super.Compare( lhs,rhs )
	End
End

Class Trial<K,V>
	Field subject:Map<K,V>
	Field model:Model=New Model
	Field keys:K[]
	Field checks:Int

	Method New( name:String,subject:Map<K,V>,keys:K[] )
		Self.subject=subject
		Self.keys=keys
		' Growing, shrinking and churning in turn splits pages, empties them, and changes the tree's height.
		For Local removals:=Eachin [0.1,0.95,0.5,0.05,1.0,0.3]
			For Local i:=0 Until keys.Length*3
				If Rnd()<removals Remove( AnyKey() ) Else Write( AnyKey(),"v"+i )
				Read( AnyKey() )
			Next
			Walk()
			If removals=0.5 Clear()
		Next
		DrainInLoop()
		Print( name+" agrees: "+Int( checks>keys.Length*36 ) )
	End

	Method AnyKey:K()
		Return keys[Rnd( keys.Length )]
	End

	Method Check:Void( holds:Bool )
		checks+=1
		If Not holds Error( "check "+checks+" failed" )
	End

	Method Write:Void( key:K,text:String )
		Local value:V=text
		Local absent:=Not model.Contains( ToJava( key ) )
		Select Int( Rnd( 4 ) )
		Case 0
			Check( subject.Add( key,value )=absent )
			If Not absent Return
		Case 1
			Check( subject.Update( key,value )<>absent )
			If absent Return
		Default
			Check( subject.Set( key,value )=absent )
		End
		model.Put( ToJava( key ),text )
	End

	Method Remove:Void( key:K )
		Check( subject.Remove( key )=Int( model.Contains( ToJava( key ) ) ) )
		model.Remove( ToJava( key ) )
	End

	Method Read:Void( key:K )
		Local present:=model.Contains( ToJava( key ) )
		Check( subject.Contains( key )=present And subject.Count()=model.Count() )
		If present Check( subject.Get( key )=model.Get( ToJava( key ) ) )
	End

	Method Clear:Void()
		subject.Clear()
		model.Clear()
		Walk()
	End

	Method KeyOf:Object( node:map.Node<K,V> )
		If node Return ToJava( node.Key )
		Return Null
	End

	Method Walk:Void()
		Local seen:=0
		For Local node:=Eachin subject
			Check( node.Value=model.Get( KeyOf( node ) ) )
			Check( Same( KeyOf( node.NextNode() ),model.Higher( KeyOf( node ) ) ) )
			Check( Same( KeyOf( node.PrevNode() ),model.Lower( KeyOf( node ) ) ) )
			seen+=1
		Next
		Check( seen=model.Count() And subject.IsEmpty()=(seen=0) )
		If seen>0 Check( Same( KeyOf( subject.LastNode() ),model.LastKey() ) )
	End

	Method DrainInLoop:Void()
		For Local key:=Eachin subject.Keys()
			Check( Same( ToJava( key ),model.FirstKey() ) )
			Remove( key )
		Next
		Walk()
	End
End

Function Main:Int()
	Seed=20240806
	Local dense:Int[1500],spread:Int[1500],floats:Float[300],words:String[600],colliding:String[128]
	For Local i:=0 Until dense.Length
		dense[i]=i-700
		spread[i]=i*$01234567
	Next
	For Local i:=0 Until floats.Length
		floats[i]=Rnd( -50,50 )
	Next
	For Local i:=0 Until words.Length
		words[i]=String.FromChar( Rnd( 60,300 ) )+i
	Next
	' "Aa" and "BB" have the same hash code, and so have all these.
	For Local i:=0 Until colliding.Length
		For Local bit:=0 Until 7
			If (i Shr bit) & 1 colliding[i]+="Aa" Else colliding[i]+="BB"
		Next
	Next

	New Trial<Int,String>( "dense Ints",New IntMap<String>,dense )
	New Trial<Int,String>( "spread Ints",New IntMap<String>,spread )
	New Trial<Int,String>( "few Ints",New IntMap<String>,spread[..12] )
	New Trial<Int,StringObject>( "own Compare",New Ordered,spread )
	New Trial<Float,String>( "Floats",New FloatMap<String>,floats )
	New Trial<Float,String>( "few Floats",New FloatMap<String>,floats[..12] )
	New Trial<String,String>( "Strings",New StringMap<String>,words )
	New Trial<String,String>( "colliding Strings",New StringMap<String>,colliding )

	Local members:=New IntSet,model:=New Model
	For Local i:=0 Until 2000
		Local value:=Int( Rnd( 200 ) )
		If Rnd()<0.4
			members.Remove( value )
			model.Remove( ToJava( value ) )
		Else
			members.Insert( value )
			model.Put( ToJava( value ),"" )
		End
	Next
	For Local value:=Eachin members
		If Not Same( ToJava( value ),model.FirstKey() ) Error( "the set has "+value+" out of turn" )
		model.Remove( ToJava( value ) )
	Next
	Print( "members that the set lacks: "+model.Count() )
	Return 0
End
