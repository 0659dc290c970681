' Long lists and stacks of objects, which mark their items, answer as those of numbers do, which search.
' Each pair gets the same seeded operations. The items repeat, come back, are shared and may be Null.
Strict

Const KINDS:=150

Class Thing
	Field number:Int
End

Global things:Thing[KINDS]
Global checks:Int,faults:Int

Function Pick:Int()
	Return Rnd( KINDS )
End

Function NumberOf:Int( thing:Thing )
	If thing Return thing.number
	Return 0
End

Function Agree:Void( a:Int,b:Int )
	checks+=1
	If a<>b faults+=1
End

Class ThingList Extends List<Thing>
	Method Compare:Int( a:Thing,b:Thing )
		Return NumberOf( a )-NumberOf( b )
	End
End

Class ThingStack Extends Stack<Thing>
	Method Compare:Int( a:Thing,b:Thing )
		Return NumberOf( a )-NumberOf( b )
	End
End

Class Lists
	Field marked:=New ThingList
	Field plain:=New IntList

	Method Change:Void( n:Int )
		Local thing:=things[n]
		Agree( marked.Contains( thing ),plain.Contains( n ) )
		Select Int( Rnd( 16 ) )
		Case 0,1,2,3,4,5 If Not plain.Contains( n ) marked.AddLast( thing );plain.AddLast( n )
		Case 6 marked.AddFirst( thing );plain.AddFirst( n )
		Case 7,8,9 marked.Remove( thing );plain.Remove( n )
		Case 10 marked.RemoveFirst( thing );plain.RemoveFirst( n )
		Case 11 marked.RemoveLast( thing );plain.RemoveLast( n )
		Case 12 If plain.Count()>20 Agree( NumberOf( marked.RemoveFirst() ),plain.RemoveFirst() )
		Case 13 If plain.Count()>20 Agree( NumberOf( marked.RemoveLast() ),plain.RemoveLast() )
		Case 14 marked.InsertAfter( thing,things[n/2] );plain.InsertAfter( n,n/2 )
		Case 15
			If Rnd()<0.05 marked.Sort();plain.Sort()
			If Rnd()<0.01 marked.Clear();plain.Clear()
		End
	End

	Method Walk:Void()
		Local numbers:=plain.ObjectEnumerator()
		For Local thing:=Eachin marked
			Agree( numbers.HasNext(),True )
			Local n:=numbers.NextObject()
			Agree( NumberOf( thing ),n )
			If Rnd()<0.1 marked.Remove( thing );plain.Remove( n )
			If Rnd()<0.1 Change( Pick() )
		Next
		Agree( numbers.HasNext(),False )
	End
End

Class Stacks
	Field marked:=New ThingStack
	Field plain:=New IntStack

	Method Change:Void( n:Int )
		Local thing:=things[n],index:Int=Rnd( plain.Length )
		Agree( marked.Contains( thing ),plain.Contains( n ) )
		Agree( marked.Find( thing ),plain.Find( n ) )
		Select Int( Rnd( 16 ) )
		Case 0,1,2,3,4,5,6 If Not plain.Contains( n ) marked.Push( thing );plain.Push( n )
		Case 7 marked.Insert( index,thing );plain.Insert( index,n )
		Case 8,9,10 marked.RemoveEach( thing );plain.RemoveEach( n )
		Case 11 marked.RemoveFirst( thing );plain.RemoveFirst( n )
		Case 12 If plain.Length>20 Agree( NumberOf( marked.Pop() ),plain.Pop() )
		Case 13 If plain.Length>20 marked.Remove( index );plain.Remove( index )
		Case 14 If plain.Length>0 marked.Set( index,thing );plain.Set( index,n )
		Case 15
			If Rnd()<0.05 marked.Sort();plain.Sort()
			If Rnd()<0.02 marked.Length=index;plain.Length=index
			If Rnd()<0.01 marked.Clear();plain.Clear()
			If Rnd()<0.002 And plain.Length>0 marked.Data[index]=thing;plain.Data[index]=n
		End
	End

	Method Walk:Void()
		Agree( marked.Length,plain.Length )
		For Local i:=0 Until plain.Length
			Agree( NumberOf( marked.Get( i ) ),plain.Get( i ) )
		Next
	End
End

Function Main:Int()
	Print( "this keeps the lists of numbers linked: "+Int( New IntList().FirstNode()=Null ) )
	For Local n:=1 Until KINDS
		things[n]=New Thing
		things[n].number=n
	Next
	For Local trial:=1 To 10
		Local lists:=[New Lists,New Lists],stacks:=[New Stacks,New Stacks]
		For Local round:=0 Until 100
			Local which:Int=Rnd( 2 ),changes:Int=Rnd( 200 )
			For Local i:=0 Until changes
				If round & 2 lists[which].Change( Pick() )
				If round & 4 stacks[which].Change( Pick() )
			Next
			lists[which].Walk()
			stacks[which].Walk()
		Next
	Next
	Print( "over 200,000 checks: "+Int( checks>200000 ) )
	Print( "faults: "+faults )
	Return 0
End
