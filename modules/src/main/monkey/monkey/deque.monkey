' Queues that grow and shrink at both ends in constant time.
Strict

' A double-ended queue. Index 0 is the first item. In debug builds a bad index or an empty deque stops the program.
' ```
' Local queue:=New Deque<String>
' queue.PushLast "first"
' queue.PushLast "second"
' Print queue.PopFirst()    '> first
' ```
Class Deque<T>

	' An empty deque.
	Method New()
		ring=New T[SMALLEST_RING]
	End

	' A deque that holds a copy of the items.
	Method New( items:T[] )
		Local capacity:=SMALLEST_RING
		While capacity<items.Length
			capacity*=2
		Wend
		ring=items.Resize( capacity )
		length=items.Length
	End

	' A new array of the items, first to last.
	Method ToArray:T[]()
		Return Unrolled( Length )
	End

	' Removes every item.
	Method Clear:Void()
		Local none:T
		For Local i:=0 Until length
			ring[Slot( i )]=none
		Next
		length=0
	End

	' The number of items.
	Method Length:Int() Property
		Return length
	End

	' Whether there are no items.
	Method IsEmpty:Bool() Property
		Return length=0
	End

	' The item at an index.
	Method Get:T( index:Int )
		CheckIndex( index )
		Return ring[Slot( index )]
	End

	' Replaces the item at an index.
	Method Set:Void( index:Int,item:T )
		CheckIndex( index )
		ring[Slot( index )]=item
	End

	' Adds an item before the first.
	Method PushFirst:Void( item:T )
		MakeRoom()
		start=Slot( -1 )
		ring[start]=item
		length+=1
	End

	' Adds an item after the last.
	Method PushLast:Void( item:T )
		MakeRoom()
		ring[Slot( length )]=item
		length+=1
	End

	' Removes the first item and returns it.
	Method PopFirst:T()
		CheckIndex( 0 )
		Local none:T
		If length=0 Return none
		Local slot:=Slot( 0 )
		Local item:=ring[slot]
		ring[slot]=none
		start=slot+1
		length-=1
		Return item
	End

	' Removes the last item and returns it.
	Method PopLast:T()
		CheckIndex( 0 )
		Local none:T
		If length=0 Return none
		length-=1
		Local slot:=Slot( length )
		Local item:=ring[slot]
		ring[slot]=none
		Return item
	End

	' The first item.
	Method First:T()
		CheckIndex( 0 )
		Return ring[Slot( 0 )]
	End

	' The last item.
	Method Last:T()
		CheckIndex( 0 )
		Return ring[Slot( length-1 )]
	End

	' Serves EachIn, which counts an index up to the current Length.
	Method ObjectEnumerator:Enumerator<T>()
		Return New Enumerator<T>( Self )
	End

	Private

	' The ring's length is a power of two, so that a mask wraps an index and the JIT needs no bounds check.
	Const SMALLEST_RING:Int=8

	Field ring:T[]
	Field start:Int
	Field length:Int

	Method Slot:Int( index:Int )
		Return (start+index) & (ring.Length-1)
	End

	Method MakeRoom:Void()
		' A subclass may be watching Length, or may understate it.
		If Length<ring.Length And length<ring.Length Return
		ring=Unrolled( ring.Length*2 )
		start=0
	End

	Method Unrolled:T[]( capacity:Int )
		Local items:=New T[capacity]
		Local count:=Min( length,capacity )
		Local beforeWrap:=Min( count,ring.Length-start )
		Block<T>.Copy( ring,start,items,0,beforeWrap )
		Block<T>.Copy( ring,0,items,beforeWrap,count-beforeWrap )
		Return items
	End

	Method CheckIndex:Void( index:Int )
#If CONFIG="debug" And Not MONKEYC_FORGIVING
		If length=0 Error( "The deque is empty" )
		If index<0 Or index>=length Error( "Index "+index+" is outside a deque of length "+length )
#End
	End
End

' Walks a deque from first to last.
Class Enumerator<T>

	' Starts at the first item.
	Method New( deque:Deque<T> )
		source=deque
	End

	' Whether an item is left.
	Method HasNext:Bool()
		Return index<source.Length
	End

	' The next item.
	Method NextObject:T()
		index+=1
		Return source.Get( index-1 )
	End

	Private

	Field source:Deque<T>
	Field index:Int
End

' A deque of Ints.
Class IntDeque Extends Deque<Int>

	' An empty deque.
	Method New()
	End

	' A deque that holds a copy of the items.
	Method New( items:Int[] )
		Super.New( items )
	End
End

' A deque of Floats.
Class FloatDeque Extends Deque<Float>

	' An empty deque.
	Method New()
	End

	' A deque that holds a copy of the items.
	Method New( items:Float[] )
		Super.New( items )
	End
End

' A deque of Strings.
Class StringDeque Extends Deque<String>

	' An empty deque.
	Method New()
	End

	' A deque that holds a copy of the items.
	Method New( items:String[] )
		Super.New( items )
	End
End
