' Lists, which grow and shrink at both ends, and can be changed during a loop.
Strict

' A doubly linked list. During EachIn any item may be removed, and items added at the far end are visited,
' unless the loop is already on the last one. Asking an empty list for an end stops a debug build.
' ```
' Local crew:=New List<String>
' crew.AddLast "Ada"
' crew.AddFirst "Grace"
' For Local name:=Eachin crew
'     Print name
' Next
' '> Grace
' '> Ada
' ```
Class List<T>

	' An empty list.
	Method New()
		Reset()
	End

	' A list of the items.
	Method New( items:T[] )
		Reset()
		For Local item:=Eachin items
			AddLast( item )
		Next
	End

	' A new array of the items, first to last.
	Method ToArray:T[]()
		If IsPacked() And Not IsOverridden( Count ) And Not IsOverridden( ObjectEnumerator ) Return row.ToArray()
		Local items:=New T[Count()]
		Local index:=0
		For Local item:=Eachin Self
			items[index]=item
			index+=1
		Next
		Return items
	End

	' Removes every item. A loop that is under way goes on through the old items, but for the one at the far end.
	Method Clear:Int()
		' Loops that are under way, and nodes that the program holds, stay with the old contents.
		If Not IsPacked()
			head.isCleared=True
			Reset()
		Else If row.loops<>0
			row.isCleared=True
			Reset()
		Else
			row.Clear()
		End
		Return 0
	End

	' The number of items, in constant time.
	Method Count:Int()
		Return Size()
	End

	' Whether there are no items.
	Method IsEmpty:Bool()
		Return Size()=0
	End

	' Decides what every search by value matches. Unless overridden, it is the = operator.
	Method Equals:Bool( lhs:T,rhs:T )
		Return lhs=rhs
	End

	' Decides the order for Sort: negative, zero or positive. Unless overridden, it stops the program.
	Method Compare:Int( lhs:T,rhs:T )
		Return Error( "Unable to compare items: to sort a List, override its Compare method" )
	End

	' Adds an item before the first, and returns its node.
	Method AddFirst:Node<T>( item:T )
		If Not IsPacked() Return New Node<T>( head.succ,head,item )
		row.Insert( 0,item )
		Return Null
	End

	' Adds an item after the last, and returns its node.
	Method AddLast:Node<T>( item:T )
		If Not IsPacked() Return New Node<T>( head,head.pred,item )
		row.Append( item )
		Return Null
	End

	' The first item.
	Method First:T()
		CheckNotEmpty()
		If IsPacked() Return row.Peek( 0 )
		Return head.succ.item
	End

	' The last item.
	Method Last:T()
		CheckNotEmpty()
		If IsPacked() Return row.Peek( row.count-1 )
		Return head.pred.item
	End

	' Removes the first item and returns it.
	Method RemoveFirst:T()
		CheckNotEmpty()
		If IsPacked() Return row.TakeFirst()
		Return Take( head.succ )
	End

	' Removes the last item and returns it.
	Method RemoveLast:T()
		CheckNotEmpty()
		If IsPacked() Return row.TakeLast()
		Return Take( head.pred )
	End

	' The first node, or Null.
	Method FirstNode:Node<T>()
		If IsPacked() Return Null
		Return head.succ.UnlessHead()
	End

	' The last node, or Null.
	Method LastNode:Node<T>()
		If IsPacked() Return Null
		Return head.pred.UnlessHead()
	End

	' Whether any item matches.
	Method Contains:Bool( item:T )
		If IsPacked() Return row.Contains( item )
		Local node:=head.succ
		While Not node.IsHead()
			If Equals( node.item,item ) Return True
			node=node.succ
		Wend
		Return False
	End

	' The node of the first match, or Null.
	Method Find:Node<T>( item:T )
		If IsPacked() Return Null
		Return Find( item,head.succ )
	End

	' The node of the first match at or after start, or Null.
	Method Find:Node<T>( item:T,start:Node<T> )
		While Not start.IsHead()
			If Equals( item,start.item ) Return start
			start=start.succ
		Wend
		Return Null
	End

	' The node of the last match, or Null.
	Method FindLast:Node<T>( item:T )
		If IsPacked() Return Null
		Return FindLast( item,head.pred )
	End

	' The node of the last match at or before start, or Null.
	Method FindLast:Node<T>( item:T,start:Node<T> )
		While Not start.IsHead()
			If Equals( item,start.item ) Return start
			start=start.pred
		Wend
		Return Null
	End

	' Removes the first match, if there is one.
	Method RemoveFirst:Void( item:T )
		If IsPacked()
			row.Remove( row.Find( item,False ) )
		Else
			Local node:=Find( item )
			If node node.Remove()
		End
	End

	' Removes the last match, if there is one.
	Method RemoveLast:Void( item:T )
		If IsPacked()
			row.Remove( row.Find( item,True ) )
		Else
			Local node:=FindLast( item )
			If node node.Remove()
		End
	End

	' Removes every match.
	Method RemoveEach:Int( item:T )
		If IsPacked() Return row.RemoveEach( item )
		Local node:=head.succ
		While Not node.IsHead()
			Local following:=node.succ
			If Equals( node.item,item ) node.Remove()
			node=following
		Wend
		Return 0
	End

	' An older name for RemoveEach.
	Method Remove:Void( item:T )
		RemoveEach( item )
	End

	' Inserts an item before the first match of where. Returns its node, or Null if nothing matches.
	Method InsertBefore:Node<T>( where:T,item:T )
		If IsPacked() Return InsertPacked( where,item,0,False )
		Local node:=Find( where )
		If node Return New Node<T>( node,node.pred,item )
		Return Null
	End

	' Inserts an item after the first match of where. Returns its node, or Null if nothing matches.
	Method InsertAfter:Node<T>( where:T,item:T )
		If IsPacked() Return InsertPacked( where,item,1,False )
		Local node:=Find( where )
		If node Return New Node<T>( node.succ,node,item )
		Return Null
	End

	' Inserts the item before every match of where.
	Method InsertBeforeEach:Void( where:T,item:T )
		If IsPacked()
			InsertPacked( where,item,0,True )
			Return
		End
		Local node:=Find( where )
		While node
			Local inserted:=New Node<T>( node,node.pred,item )
			node=Find( where,inserted.succ.succ )
		Wend
	End

	' Inserts the item after every match of where.
	Method InsertAfterEach:Void( where:T,item:T )
		If IsPacked()
			InsertPacked( where,item,1,True )
			Return
		End
		Local node:=Find( where )
		While node
			Local inserted:=New Node<T>( node.succ,node,item )
			node=Find( where,inserted.succ )
		Wend
	End

	' Sorts by Compare. Equal items keep their order, in both directions, and every node keeps its item.
	' A loop that is under way goes on from the item that it would have visited next.
	Method Sort:Int( ascending:Int=True )
		If Size()<2 Return 0
		If IsPacked() SortRow( ascending<>0 ) Else SortNodes( ascending<>0 )
		Return 0
	End

	' Serves EachIn, from first to last.
	Method ObjectEnumerator:Enumerator<T>()
		' This never runs. It has the checker reach what the optimiser may use in place of an Enumerator.
		If False And Glance<T>.Over( Self ).HasNext() Glance<T>.Over( Self ).NextObject()
		Return New Enumerator<T>( Self )
	End

	' A view for EachIn that runs from last to first.
	Method Backwards:BackwardsList<T>()
		Return New BackwardsList<T>( Self )
	End

	Private

	' Most programs drop every node that a list gives them. Their lists pack the items into a row, which
	' needs no allocation for each and is far quicker to walk. All other lists are a ring of nodes.
	Field row:Row<T>
	Field head:Head<T>

	' An Equals of the program's own could look at the list, change it or throw while a row is half edited.
	Function IsPacked:Bool()
		Return Node<T>.IsUnseen() And Not IsOverridden( Equals )
	End

	Method Reset:Void()
		If IsPacked() row=New Row<T> Else head=New Head<T>
	End

	Method Size:Int()
		If IsPacked() Return row.count
		Return head.count
	End

	Method InsertPacked:Node<T>( where:T,item:T,offset:Int,atEach:Bool )
		Local index:=row.Find( where,False )
		While index>=0
			row.Insert( index+offset,item )
			If Not atEach Exit
			index=row.Scan( where,index+2 )
		Wend
		Return Null
	End

	Method SortRow:Void( ascending:Bool )
		Local items:=row.ToArray()
		If row.loops=0 And SortNaturally( items,ascending )
			Block<T>.Copy( items,0,row.items,row.start,items.Length )
		Else
			' The row is without its sorter meanwhile, in case Compare sorts too.
			Local sorter:=row.sorter
			If sorter=Null sorter=New MergeSort<T>
			row.sorter=Null
			row.Rearrange( items,sorter.Order( Self,items,Direction( ascending ) ) )
			row.sorter=sorter
		End
	End

	' Sorts without Compare and returns True, if the items are numbers or strings in their natural order.
	Method SortNaturally:Bool( items:T[],ascending:Bool )
		Return False
	End

	Method SortNodes:Void( ascending:Bool )
		Local nodes:=New Node<T>[head.count]
		Local items:=New T[head.count]
		Local node:=head.succ
		For Local i:=0 Until nodes.Length
			nodes[i]=node
			items[i]=node.item
			node=node.succ
		Next

		Local last:Node<T> =head
		For Local index:=Eachin New MergeSort<T>().Order( Self,items,Direction( ascending ) )
			last.Precede( nodes[index] )
			last=nodes[index]
		Next
		last.Precede( head )
	End

	Method Take:T( node:Node<T> )
		If node<>head node.Remove()
		Return node.item
	End

	Method CheckNotEmpty:Void()
#If CONFIG="debug" And Not MONKEYC_FORGIVING
		If Size()=0 Error( "The list is empty" )
#End
	End
End

' The place of one item in a list. Removing a removed node, or asking for its neighbours, stops a debug build.
Class Node<T>

	' A node that links itself in between two neighbours.
	Method New( succ:Node<T>,pred:Node<T>,item:T )
		Local head:=pred.head
		Self.head=head
		Self.succ=succ
		Self.pred=pred
		Self.item=item
		succ.pred=Self
		pred.succ=Self
		head.count+=1
	End

	' The item that this node holds in its list.
	Method Value:T()
		Return item
	End

	' Takes the node out of its list, in constant time.
	Method Remove:Int()
		CheckLinked()
		If head=Null Return 0
		head.count-=1
		head=Null
		succ.pred=pred
		pred.succ=succ
		Return 0
	End

	' The following node, or Null.
	Method NextNode:Node<T>()
		CheckLinked()
		Return succ.UnlessHead()
	End

	' The preceding node, or Null.
	Method PrevNode:Node<T>()
		CheckLinked()
		Return pred.UnlessHead()
	End

	Private

	' A removed node has no head, but keeps its links, by which a loop finds its way back into the list.
	Field head:Head<T>
	Field succ:Node<T>
	Field pred:Node<T>
	Field item:T

	' The optimiser makes this True if no other module ever has a node of this class in hand.
	Function IsUnseen:Bool()
		Return False
	End

	Method IsHead:Bool()
		Return head=Self
	End

	' Whether a loop ends at this node, given the one beyond it.
	Method EndsLoop:Bool( beyond:Node<T> )
		Return IsHead() Or (beyond=head And head.isCleared)
	End

	Method UnlessHead:Node<T>()
		If IsHead() Return Null
		Return Self
	End

	' Lists are often sorted again and again, and a test is cheaper than the collector's write barrier.
	Method Precede:Void( node:Node<T> )
		If succ=node And node.pred=Self Return
		succ=node
		node.pred=Self
	End

	Method CheckLinked:Void()
#If CONFIG="debug" And Not MONKEYC_FORGIVING
		If head=Null Error( "The node has been removed from its list" )
#End
	End
End

' Walks a list from first to last.
Class Enumerator<T> Extends Cursor<T>

	' Starts at the first item.
	Method New( list:List<T> )
		If List<T>.IsPacked() Enter( list.row,1 ) Else upcoming=list.head.succ
	End

	' Whether an item is left.
	Method HasNext:Bool()
		If List<T>.IsPacked() Return CatchUp( 1 )
		While upcoming.head=Null
			upcoming=upcoming.succ
		Wend
		Return Not upcoming.EndsLoop( upcoming.succ )
	End

	' The next item.
	Method NextObject:T()
		If List<T>.IsPacked() Return Advance( 1 )
		Local node:=upcoming
		If node.IsHead() Return node.item
		upcoming=node.succ
		Return node.item
	End

	Private

	Field upcoming:Node<T>
End

' Walks a list from last to first.
Class BackwardsEnumerator<T> Extends Cursor<T>

	' Starts at the last item.
	Method New( list:List<T> )
		If List<T>.IsPacked() Enter( list.row,-1 ) Else upcoming=list.head.pred
	End

	' Whether an item is left.
	Method HasNext:Bool()
		If List<T>.IsPacked() Return CatchUp( -1 )
		While upcoming.head=Null
			upcoming=upcoming.pred
		Wend
		Return Not upcoming.EndsLoop( upcoming.pred )
	End

	' The next item.
	Method NextObject:T()
		If List<T>.IsPacked() Return Advance( -1 )
		Local node:=upcoming
		If node.IsHead() Return node.item
		upcoming=node.pred
		Return node.item
	End

	Private

	Field upcoming:Node<T>
End

' A live view of a list, for EachIn from last to first.
Class BackwardsList<T>

	' A view of the list.
	Method New( list:List<T> )
		source=list
	End

	' EachIn calls this to walk the list from its last item to its first.
	Method ObjectEnumerator:BackwardsEnumerator<T>()
		Return New BackwardsEnumerator<T>( source )
	End

	Private

	Field source:List<T>
End

' A list of Ints, which can be sorted.
Class IntList Extends List<Int>

	' A list that holds a copy of the items.
	Method New( items:Int[] )
		Super.New( items )
	End

	' Whether the two are equal.
	Method Equals:Bool( lhs:Int,rhs:Int )
		Return lhs=rhs
	End

	' Puts the smaller number first when the list is sorted.
	Method Compare:Int( lhs:Int,rhs:Int )
		If lhs<rhs Return -1
		Return lhs>rhs
	End

	Private

	Method SortNaturally:Bool( items:Int[],ascending:Bool )
		If IsOverridden( Compare ) Return False
		SortInts( items,items.Length,ascending )
		Return True
	End
End

' A list of Floats, which can be sorted.
Class FloatList Extends List<Float>

	' A list that holds a copy of the items.
	Method New( items:Float[] )
		Super.New( items )
	End

	' Whether the two are equal.
	Method Equals:Bool( lhs:Float,rhs:Float )
		Return lhs=rhs
	End

	' Puts the smaller number first when the list is sorted.
	Method Compare:Int( lhs:Float,rhs:Float )
		If lhs<rhs Return -1
		Return lhs>rhs
	End
End

' A list of Strings, which can be sorted.
Class StringList Extends List<String>

	' A list that holds a copy of the items.
	Method New( items:String[] )
		Super.New( items )
	End

	' Whether the two are equal.
	Method Equals:Bool( lhs:String,rhs:String )
		Return lhs=rhs
	End

	' Orders by character codes.
	Method Compare:Int( lhs:String,rhs:String )
		Return lhs.Compare( rhs )
	End

	' The items as one string, with the separator between them.
	Method Join:String( separator:String="" )
		Return separator.Join( ToArray() )
	End

	Private

	Method SortNaturally:Bool( items:String[],ascending:Bool )
		If IsOverridden( Compare ) Return False
		SortStrings( items,items.Length,ascending )
		Return True
	End
End

Private

' Closes a list's nodes into a ring, so that no link is ever Null, and counts them.
Class Head<T> Extends Node<T>

	Field count:Int
	Field isCleared:Bool

	Method New()
		head=Self
		succ=Self
		pred=Self
	End
End

' Walks a packed list that cannot change meanwhile. Only the optimiser can know that, so only it uses this class.
Class Glance<T>

	Field items:T[]
	Field slot:Int
	Field stop:Int

	Function Over:Glance<T>( list:List<T> )
		If List<T>.IsPacked() Return New Glance<T>( list.row )
		Return Null
	End

	Method New( row:Row<T> )
		row.CloseGap()
		items=row.items
		slot=row.start
		stop=slot+row.count
	End

	Method HasNext:Bool()
		Return slot<stop
	End

	Method NextObject:T()
		Local item:=items[slot]
		slot+=1
		Return item
	End

End
