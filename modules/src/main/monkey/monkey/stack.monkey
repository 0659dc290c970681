' Stacks, which are also the language's growable arrays.
Strict

Friend monkey.deque
Friend monkey.list
Friend monkey.map
Friend cerberus.deque
Friend cerberus.list
Friend cerberus.map

' A growable array. Index 0 is the bottom.
Class Stack<T>

	' An empty stack.
	Method New()
	End

	' A stack that holds a copy of the items.
	Method New( items:T[] )
		data=items[..]
		length=items.Length
	End

	' A new array of the items, bottom to top.
	Method ToArray:T[]()
		Return data[..length]
	End

	' Removes every item.
	Method Clear:Void()
		Truncate( 0 )
	End

	' Whether there are no items.
	Method IsEmpty:Bool() Property
		Return length=0
	End

	' The number of items.
	Method Length:Int() Property
		Return length
	End

	' Drops items from the top, or adds default values.
	Method Length:Void( length:Int ) Property
		If length<Self.length Truncate( length )
		If length>data.Length Grow( length )
		Self.length=length
	End

	' The live storage, at least Length long. It is replaced when the stack outgrows it.
	Method Data:T[]() Property
		Return data
	End

	' Decides what every search by value matches. Unless overridden, it is the = operator.
	Method Equals:Bool( lhs:T,rhs:T )
		Return lhs=rhs
	End

	' Decides the order for Sort: negative, zero or positive. Unless overridden, it stops the program.
	Method Compare:Int( lhs:T,rhs:T )
		Return Error( "Unable to compare items: to sort a Stack, override its Compare method" )
	End

	' Adds an item at the top.
	Method Push:Void( item:T )
		Local index:=length
		If index=data.Length Grow( index+1 )
		data[index]=item
		length=index+1
	End

	' Pushes the items from offset on.
	Method Push:Void( items:T[],offset:Int=0 )
		Push( items,offset,items.Length-offset )
	End

	' Pushes count items, beginning at offset.
	Method Push:Void( items:T[],offset:Int,count:Int )
		For Local i:=offset Until offset+count
			Push( items[i] )
		Next
	End

	' Removes the top item and returns it.
	Method Pop:T()
		Local none:T
		Local index:=length-1
		Local item:=data[index]
		data[index]=none
		length=index
		Return item
	End

	' The top item.
	Method Top:T()
		Return data[length-1]
	End

	' The item at an index.
	Method Get:T( index:Int )
		Return data[index]
	End

	' Replaces the item at an index.
	Method Set:Void( index:Int,item:T )
		data[index]=item
	End

	' Inserts an item at an index from 0 to Length, moving the later ones up.
	Method Insert:Void( index:Int,item:T )
		If length=data.Length Grow( length+1 )
		If index<length Block<T>.Copy( data,index,data,index+1,length-index )
		data[index]=item
		length+=1
	End

	' Removes the item at an index, moving the later ones down.
	Method Remove:Void( index:Int )
		Local none:T
		Local last:=length-1
		If index<last Block<T>.Copy( data,index+1,data,index,last-index )
		data[last]=none
		length=last
	End

	' Whether any item matches.
	Method Contains:Bool( item:T )
		Return Find( item )>=0
	End

	' The index of the first match at or after start, or -1.
	Method Find:Int( item:T,start:Int=0 )
		For Local i:=start Until length
			If Equals( data[i],item ) Return i
		Next
		Return -1
	End

	' The index of the last match, or -1.
	Method FindLast:Int( item:T )
		Return FindLast( item,length-1 )
	End

	' The index of the last match at or before start, or -1.
	Method FindLast:Int( item:T,start:Int )
		For Local i:=Min( start,length-1 ) To 0 Step -1
			If Equals( data[i],item ) Return i
		Next
		Return -1
	End

	' Removes the first match, if there is one.
	Method RemoveFirst:Void( item:T )
		Local index:=Find( item )
		If index>=0 Remove( index )
	End

	' Removes the last match, if there is one.
	Method RemoveLast:Void( item:T )
		Local index:=FindLast( item )
		If index>=0 Remove( index )
	End

	' Removes every match.
	Method RemoveEach:Void( item:T )
		Local kept:=0
		For Local i:=0 Until length
			If Equals( data[i],item ) Continue
			If kept<i data[kept]=data[i]
			kept+=1
		Next
		Truncate( kept )
	End

	' Sorts by Compare. Programs should not rely on the order of equal items.
	Method Sort:Void( ascending:Bool=True )
		If length<2 Or SortNumbers( ascending ) Return
		New Sorter<T,Stack<T>>( Self,data[..length] ).SortInto( data,0,ascending )
	End

	' Serves EachIn, which counts an index up to the current Length: removing the current item skips its successor.
	Method ObjectEnumerator:Enumerator<T>()
		Return New Enumerator<T>( Self )
	End

	' A view for EachIn that runs from top to bottom, where the current item can safely be removed.
	Method Backwards:BackwardsStack<T>()
		Return New BackwardsStack<T>( Self )
	End

	Private

	' Slots from length on hold the default value, so that nothing dropped stays alive or comes back.
	Field data:T[]
	Field length:Int

	Method Grow:Void( needed:Int )
		data=data.Resize( Max( needed,length*2+10 ) )
	End

	Method Truncate:Void( kept:Int )
		Local none:T
		For Local i:=kept Until length
			data[i]=none
		Next
		length=kept
	End

	' Sorts without Compare and returns True, if the items are numbers in their natural order.
	Method SortNumbers:Bool( ascending:Bool )
		Return False
	End
End

' Walks a stack from bottom to top.
Class Enumerator<T>

	' Starts at the bottom.
	Method New( stack:Stack<T> )
		source=stack
	End

	' Whether an item is left.
	Method HasNext:Bool()
		Return index<source.length
	End

	' The next item.
	Method NextObject:T()
		index+=1
		Return source.data[index-1]
	End

	Private

	Field source:Stack<T>
	Field index:Int
End

' Walks a stack from top to bottom.
Class BackwardsEnumerator<T>

	' Starts at the top.
	Method New( stack:Stack<T> )
		source=stack
		index=stack.length
	End

	' Whether an item is left.
	Method HasNext:Bool()
		Return index>0
	End

	' The next item.
	Method NextObject:T()
		index-=1
		Return source.data[index]
	End

	Private

	Field source:Stack<T>
	Field index:Int
End

' A live view of a stack, for EachIn from top to bottom.
Class BackwardsStack<T>

	' A view of the stack.
	Method New( stack:Stack<T> )
		source=stack
	End

	' Serves EachIn.
	Method ObjectEnumerator:BackwardsEnumerator<T>()
		Return New BackwardsEnumerator<T>( source )
	End

	Private

	Field source:Stack<T>
End

' A stack of Ints, which can be sorted.
Class IntStack Extends Stack<Int>

	' A stack that holds a copy of the items.
	Method New( items:Int[] )
		Super.New( items )
	End

	' Whether the two are equal.
	Method Equals:Bool( lhs:Int,rhs:Int )
		Return lhs=rhs
	End

	' Orders by value.
	Method Compare:Int( lhs:Int,rhs:Int )
		If lhs<rhs Return -1
		Return lhs>rhs
	End

	Private

	Method SortNumbers:Bool( ascending:Bool )
		If IsOverridden( Compare ) Return False
		SortInts( data,length,ascending )
		Return True
	End
End

' A stack of Floats, which can be sorted.
Class FloatStack Extends Stack<Float>

	' A stack that holds a copy of the items.
	Method New( items:Float[] )
		Super.New( items )
	End

	' Whether the two are equal.
	Method Equals:Bool( lhs:Float,rhs:Float )
		Return lhs=rhs
	End

	' Orders by value.
	Method Compare:Int( lhs:Float,rhs:Float )
		If lhs<rhs Return -1
		Return lhs>rhs
	End

	Private

	Method SortNumbers:Bool( ascending:Bool )
		If IsOverridden( Compare ) Return False
		SortFloats( data,length,ascending )
		Return True
	End
End

' A stack of Strings, which can be sorted.
Class StringStack Extends Stack<String>

	' A stack that holds a copy of the items.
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
End

Private

' A stable sort of items by the Compare method of an owner of class C.
' It moves indexes, not items: that spares the collector's write barrier, and lets quicksort partition without
' branching. Whatever Compare answers, the sort ends and every index appears once.
Class Sorter<T,C>

	' Insertion sort is the fastest for ranges up to this length.
	Const SHORT_RANGE:Int=12

	' Input counts as nearly sorted while its items move no further than this on average.
	Const MOVES_PER_ITEM:Int=6

	Field owner:C
	Field items:T[]
	Field order:Int[]
	Field spare:Int[]

	Method New( owner:C,items:T[] )
		Self.owner=owner
		Self.items=items
	End

	' The target must hold the items already, from start on, in their present order.
	Method SortInto:Void( target:T[],start:Int,ascending:Bool )
		Order( ascending )
		For Local i:=0 Until order.Length
			If order[i]<>i target[start+i]=items[order[i]]
		Next
	End

	' The indexes of the items, in sorted order.
	Method Order:Int[]( ascending:Bool )
		Local count:=items.Length
		order=New Int[count]
		For Local i:=0 Until count
			order[i]=i
		Next
		' Reversing before and after keeps equal items in their order.
		If Not ascending Reverse()
		If Not InsertionSort( 0,count )
			spare=New Int[count]
			Local levels:=0
			While count Shr levels>0
				levels+=1
			Wend
			QuickSort( 0,count,levels*2 )
		End
		If Not ascending Reverse()
		Return order
	End

	Method Reverse:Void()
		Local last:=order.Length-1
		For Local i:=0 Until order.Length/2
			Local index:=order[i]
			order[i]=order[last-i]
			order[last-i]=index
		Next
	End

	Method IsAfter:Bool( lhs:Int,rhs:Int )
		Return owner.Compare( items[lhs],items[rhs] )>0
	End

	' Gives up, with False, on a long range that is far from sorted. A short one always stays within the allowance.
	Method InsertionSort:Bool( low:Int,high:Int )
		Local allowance:=SHORT_RANGE*SHORT_RANGE
		For Local i:=low+1 Until high
			Local index:=order[i]
			Local hole:=i
			While hole>low And IsAfter( order[hole-1],index )
				order[hole]=order[hole-1]
				hole-=1
			Wend
			order[hole]=index
			allowance+=MOVES_PER_ITEM-(i-hole)
			If allowance<0 Return False
		Next
		Return True
	End

	Method QuickSort:Void( low:Int,high:Int,levels:Int )
		While high-low>SHORT_RANGE
			If levels=0
				MergeSort( low,high )
				Return
			End
			levels-=1
			Local quarter:=(high-low)/4
			Local pivot:=items[Median( order[low+quarter],order[low+quarter*2],order[low+quarter*3] )]
			Local middle:=Partition( low,high,pivot,False )
			If middle>low
				QuickSort( low,middle,levels )
				low=middle
			Else
				' Nothing is below the pivot, so its equals are in their final place once they are at the front.
				low=Partition( low,high,pivot,True )
			End
		Wend
		InsertionSort( low,high )
	End

	Method Median:Int( a:Int,b:Int,c:Int )
		Local falls:=IsAfter( a,b )
		If falls=IsAfter( b,c ) Return b
		If falls=IsAfter( a,c ) Return c
		Return a
	End

	' Brings the items below the pivot, and perhaps its equals, to the front. Returns where the rest begin.
	Method Partition:Int( low:Int,high:Int,pivot:T,withEquals:Bool )
		Local front:=low
		For Local i:=low Until high
			Local index:=order[i]
			order[front]=index
			spare[i-front]=index
			If withEquals
				front+=1-IsPositive( owner.Compare( items[index],pivot ) )
			Else
				front+=IsPositive( owner.Compare( pivot,items[index] ) )
			End
		Next
		Block<Int>.Copy( spare,0,order,front,high-front )
		Return front
	End

	' 1 or 0, by arithmetic, because the processor could not predict a branch.
	Function IsPositive:Int( x:Int )
		Return ((-x & ~x) Shr 31) & 1
	End

	' Takes over after too many bad pivots.
	Method MergeSort:Void( low:Int,high:Int )
		If high-low<2 Return
		Local middle:=low+(high-low)/2
		MergeSort( low,middle )
		MergeSort( middle,high )
		Block<Int>.Copy( order,low,spare,low,middle-low )
		Local left:=low
		Local right:=middle
		While left<middle
			Local target:=left+right-middle
			If right<high And IsAfter( spare[left],order[right] )
				order[target]=order[right]
				right+=1
			Else
				order[target]=spare[left]
				left+=1
			End
		Wend
	End
End

Extern Private

Class Block<T>="java.lang.System"
	Function Copy:Void( source:T[],start:Int,target:T[],targetStart:Int,count:Int )="java.lang.System.arraycopy"
End

Function SortInts:Void( values:Int[],count:Int,ascending:Bool )="org.monkeyc.lib.core.NumberSort.sort"
Function SortFloats:Void( values:Float[],count:Int,ascending:Bool )="org.monkeyc.lib.core.NumberSort.sort"
