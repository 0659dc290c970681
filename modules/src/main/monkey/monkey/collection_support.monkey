' Sorting and block moves for the collections. Nothing here is public.
Strict

Friend monkey.deque
Friend monkey.list
Friend monkey.list_row
Friend monkey.map_page
Friend monkey.stack
Friend cerberus.deque
Friend cerberus.list
Friend cerberus.list_row
Friend cerberus.map_page
Friend cerberus.stack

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
