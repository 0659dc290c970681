' Sorting and block moves for the collections. Nothing here is public.
Strict

Friend monkey.deque
Friend monkey.list
Friend monkey.list_row
Friend monkey.map
Friend monkey.map_page
Friend monkey.stack
Friend cerberus.deque
Friend cerberus.list
Friend cerberus.list_row
Friend cerberus.map
Friend cerberus.map_page
Friend cerberus.stack

Private

' Programs can tell one way of sorting from another: by the order of ties, by a Compare that never answers 0 or is
' inconsistent, and by what Compare is asked. So these two ask the questions that Monkey X asks, in the same order.
' A direction is 1 or -1. Whatever Compare answers or throws, a sort ends and no item is lost.

' A list's sort: stable, by merging runs of 1, 2, 4 and so on. It moves indexes, which spares the collector's barrier.
Class MergeSort<T>

	Field firstRuns:Int[]
	Field secondRuns:Int[]

	' The indexes of the items, in sorted order. If this has sorted more items before, the array is longer.
	Method Order:Int[]( owner:List<T>,items:T[],direction:Int )
		Local count:=items.Length
		If firstRuns.Length<count
			firstRuns=New Int[count]
			secondRuns=New Int[count]
		End
		Local runs:=firstRuns
		Local merged:=secondRuns
		For Local i:=0 Until count
			runs[i]=i
		Next
		Local width:=1
		While width<count
			Local low:=0
			While low<count
				Local middle:=Min( low+width,count )
				Local high:=Min( middle+width,count )
				Merge( owner,items,direction,runs,merged,low,middle,high )
				low=high
			Wend
			Local spare:=runs
			runs=merged
			merged=spare
			width*=2
		Wend
		Return runs
	End

	Function Merge:Void( owner:List<T>,items:T[],direction:Int,runs:Int[],merged:Int[],low:Int,middle:Int,high:Int )
		Local left:=low
		Local right:=middle
		For Local i:=low Until high
			If right<high And (left=middle Or owner.Compare( items[runs[left]],items[runs[right]] )*direction>0)
				merged[i]=runs[right]
				right+=1
			Else
				merged[i]=runs[left]
				left+=1
			End
		Next
	End
End

' A stack's sort: Hoare's quicksort, in place, around the median of the ends and the middle.
Class QuickSort<T>

	Field owner:Stack<T>
	Field items:T[]
	Field count:Int
	Field direction:Int

	Method New( owner:Stack<T>,items:T[],count:Int,direction:Int )
		Self.owner=owner
		Self.items=items
		Self.count=count
		Self.direction=direction
	End

	Method Sort:Void( first:Int,last:Int )
		While last-first>1
			Local pivot:=Median( first,last )
			Local up:=first+1
			Local down:=last-1
			While up<=down
				While up<count And Precedes( items[up],pivot )
					up+=1
				Wend
				While down>=0 And Precedes( pivot,items[down] )
					down-=1
				Wend
				If up>down Exit
				Swap( up,down )
				up+=1
				down-=1
			Wend
			Sort( first,down )
			first=up
		Wend
		If first<last Arrange( first,last )
	End

	' Puts the ends and the middle in order.
	Method Median:T( first:Int,last:Int )
		Local middle:=first+(last-first)/2
		Arrange( first,middle )
		If Arrange( middle,last ) Arrange( first,middle )
		Return items[middle]
	End

	' Puts two items in order, and returns whether they had to move.
	Method Arrange:Bool( lower:Int,upper:Int )
		If Not Precedes( items[upper],items[lower] ) Return False
		Swap( lower,upper )
		Return True
	End

	Method Precedes:Bool( lhs:T,rhs:T )
		Return owner.Compare( lhs,rhs )*direction<0
	End

	Method Swap:Void( a:Int,b:Int )
		Local item:=items[a]
		items[a]=items[b]
		items[b]=item
	End
End

Function Direction:Int( ascending:Bool )
	If ascending Return 1
	Return -1
End

Extern Private

Class Block<T> ="java.lang.System"
	Function Copy:Void( source:T[],start:Int,target:T[],targetStart:Int,count:Int )="java.lang.System.arraycopy"
End

Function SortInts:Void( values:Int[],count:Int,ascending:Bool )="org.monkeyc.lib.core.NumberSort.sort"
Function SortFloats:Void( values:Float[],count:Int,ascending:Bool )="org.monkeyc.lib.core.NumberSort.sort"
Function SortStrings:Void( values:String[],count:Int,ascending:Bool )="org.monkeyc.lib.core.TextSort.sort"
