' List, Stack and Deque agree with java.util.LinkedList on seeded random operations.
Strict

Extern

Class Model="java.util.LinkedList"
	Method AddFirst:Void( item:String )="addFirst"
	Method AddLast:Void( item:String )="addLast"
	Method RemoveFirst:String()="removeFirst"
	Method RemoveLast:String()="removeLast"
	Method Insert:Void( index:Int,item:String )="add"
	Method RemoveAt:String( index:Int )="remove"
	Method Get:String( index:Int )="get"
	Method Set:Void( index:Int,item:String )="set"
	Method Find:Int( item:String )="indexOf"
	Method FindLast:Int( item:String )="lastIndexOf"
	Method RemoveFirstMatch:Bool( item:String )="removeFirstOccurrence"
	Method RemoveLastMatch:Bool( item:String )="removeLastOccurrence"
	Method Count:Int()="size"
	Method Clear:Void()="clear"
	Method Text:String()="toString"
End

Public

Const STEPS:Int=4000

Function Check:Void( holds:Bool )
	If Not holds Error( "the collection and its model differ" )
End

Function CheckContents:Void( items:String[],count:Int,model:Model )
	Check( "["+", ".Join( items )+"]"=model.Text() And count=model.Count() )
End

Function AnyItem:String()
	Return Int( Rnd( 25 ) )
End

Function RemoveEach:Void( model:Model,item:String )
	While model.RemoveFirstMatch( item )
	Wend
End

Function TryList:Void()
	Local subject:=New List<String>,model:=New Model
	For Local i:=0 Until STEPS
		Local item:=AnyItem(),where:=AnyItem()
		Local at:=model.Find( where )
		Select Int( Rnd( 14 ) )
		Case 0,1,2
			subject.AddFirst( item )
			model.AddFirst( item )
		Case 3,4,5
			subject.AddLast( item )
			model.AddLast( item )
		Case 6
			If model.Count() Check( subject.RemoveFirst()=model.RemoveFirst() )
		Case 7
			If model.Count() Check( subject.RemoveLast()=model.RemoveLast() )
		Case 8
			subject.RemoveFirst( item )
			model.RemoveFirstMatch( item )
		Case 9
			subject.RemoveLast( item )
			model.RemoveLastMatch( item )
		Case 10
			subject.RemoveEach( item )
			RemoveEach( model,item )
		Case 11
			subject.InsertBefore( where,item )
			If at>=0 model.Insert( at,item )
		Case 12
			subject.InsertAfter( where,item )
			If at>=0 model.Insert( at+1,item )
		Case 13
			Local held:=subject.Find( where )
			Check( (held<>Null)=(at>=0) )
			If Rnd()<0.03
				subject.Clear()
				model.Clear()
			Else If held
				model.RemoveAt( at )
			End
			If held held.Remove()
		End
		CheckContents( subject.ToArray(),subject.Count(),model )
	Next
	Print( "List agrees" )
End

Function TryStack:Void()
	Local subject:=New Stack<String>,model:=New Model
	For Local i:=0 Until STEPS
		Local item:=AnyItem(),count:=model.Count()
		Local index:=Int( Rnd( count ) )
		Select Int( Rnd( 12 ) )
		Case 0,1,2
			subject.Push( item )
			model.AddLast( item )
		Case 3,4
			index=Rnd( count+1 )
			subject.Insert( index,item )
			model.Insert( index,item )
		Case 5
			If count Check( subject.Pop()=model.RemoveLast() )
		Case 6
			If count subject.Remove( index );model.RemoveAt( index )
		Case 7
			If count subject.Set( index,item );model.Set( index,item )
		Case 8
			subject.RemoveFirst( item )
			model.RemoveFirstMatch( item )
		Case 9
			subject.RemoveLast( item )
			model.RemoveLastMatch( item )
		Case 10
			subject.RemoveEach( item )
			RemoveEach( model,item )
		Case 11
			subject.Length=Max( 0,count+Int( Rnd( -6,6 ) ) )
			While model.Count()>subject.Length
				model.RemoveLast()
			Wend
			While model.Count()<subject.Length
				model.AddLast( "" )
			Wend
		End
		Check( subject.Find( item )=model.Find( item ) And subject.FindLast( item )=model.FindLast( item ) )
		CheckContents( subject.ToArray(),subject.Length,model )
	Next
	Print( "Stack agrees" )
End

Function TryDeque:Void()
	Local subject:=New Deque<String>,model:=New Model
	For Local i:=0 Until STEPS
		Local item:=AnyItem(),count:=model.Count()
		Local index:=Int( Rnd( count ) )
		Select Int( Rnd( 8 ) )
		Case 0,1
			subject.PushFirst( item )
			model.AddFirst( item )
		Case 2,3
			subject.PushLast( item )
			model.AddLast( item )
		Case 4
			If count Check( subject.PopFirst()=model.RemoveFirst() )
		Case 5
			If count Check( subject.PopLast()=model.RemoveLast() )
		Case 6
			If count subject.Set( index,item );model.Set( index,item )
		Case 7
			If Rnd()<0.1 subject=New Deque<String>( subject.ToArray() )
			If Rnd()<0.02 subject.Clear();model.Clear()
		End
		If model.Count() Check( subject.First()=model.Get( 0 ) And subject.Last()=model.Get( model.Count()-1 ) )
		If index<model.Count() Check( subject.Get( index )=model.Get( index ) )
		CheckContents( subject.ToArray(),subject.Length,model )
	Next
	Print( "Deque agrees" )
End

Function Main:Int()
	Seed=1987
	TryList()
	TryStack()
	TryDeque()
	Return 0
End
