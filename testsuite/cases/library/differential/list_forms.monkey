' A list behaves alike whether it is linked or, because no node of it is ever held, packed into an array:
' both get the same seeded operations, inside nested loops in both directions.
Strict

Class Trial<L,T>
	Field items:L=New L
	Field trace:StringStack=New StringStack

	Method Run:String( seed:Int )
		Seed=seed
		For Local round:=0 Until 30
			For Local i:=0 Until 12
				Change()
			Next
			Loop( 0 )
			If Rnd()<0.2 items.Sort( Rnd()<0.5 )
			For Local item:=Eachin items.ToArray()
				trace.Push( item )
			Next
		Next
		Return trace.Join( " " )
	End

	Method Loop:Void( depth:Int )
		If Rnd()<0.5
			For Local item:=Eachin items
				If Visit( item,depth ) Exit
			Next
		Else
			For Local item:=Eachin items.Backwards()
				If Visit( item,depth ) Exit
			Next
		End
	End

	Method Visit:Bool( item:T,depth:Int )
		trace.Push( "at "+item )
		If Rnd()<0.2 items.RemoveEach( item )
		While Rnd()<0.5
			Change()
		Wend
		If depth<2 And Rnd()<0.05 Loop( depth+1 )
		Return Rnd()<0.02
	End

	Method Change:Void()
		Local item:T=Int( Rnd( 10 ) ),where:T=Int( Rnd( 10 ) )
		Select Int( Rnd( 17 ) )
		Case 0,1,2 items.AddFirst( item )
		Case 3,4,5 items.AddLast( item )
		Case 6,7 If Not items.IsEmpty() trace.Push( items.First()+"="+items.RemoveFirst() )
		Case 8,9 If Not items.IsEmpty() trace.Push( items.Last()+"="+items.RemoveLast() )
		Case 10 items.RemoveFirst( item )
		Case 11 items.RemoveLast( item )
		Case 12 items.Remove( item )
		Case 13 items.InsertBefore( where,item )
		Case 14 items.InsertAfter( where,item )
		Case 15 If Rnd()<0.5 items.InsertBeforeEach( where,item ) Else items.InsertAfterEach( where,item )
		Case 16 If Rnd()<0.1 Or items.Count()>60 items.Clear()
		End
		trace.Push( items.Count()+":"+Int( items.Contains( where ) ) )
	End
End

Function Main:Int()
	Print( "this keeps the lists of Strings linked: "+Int( New StringList().FirstNode()=Null ) )
	Local agreed:=0
	For Local seed:=1 To 60
		If New Trial<IntList,Int>().Run( seed )=New Trial<StringList,String>().Run( seed ) agreed+=1
	Next
	Print( agreed+" of 60 agree" )
	Return 0
End
