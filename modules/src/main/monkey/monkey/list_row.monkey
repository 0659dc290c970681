' The packed form of a List, for programs that hold none of its nodes. Nothing here is public.
Strict

Friend monkey.list
Friend cerberus.list

Private

' The items of a packed list, side by side, with room at both ends. Unused slots hold the default value.
Class Row<T>

	Field items:T[]
	Field start:Int
	Field count:Int

	' While any loop is under way, each edit that shifts items is noted in latest, and a blank one is chained on.
	' A loop that is left early never signs off, which costs a little time and nothing else.
	Field loops:Int
	Field latest:Edit<T>

	' Once the list has been cleared, only loops that were under way still have the row.
	Field isCleared:Bool

	Method ToArray:T[]()
		Return items[start..start+count]
	End

	Method Get:T( index:Int )
		Return items[start+index]
	End

	Method Peek:T( index:Int )
		If count>0 Return Get( index )
		Local none:T
		Return none
	End

	Method Append:Void( item:T )
		If start+count=items.Length MakeRoom( False )
		items[start+count]=item
		count+=1
	End

	' Like Remove, this shifts the shorter side, and so takes no longer than finding the place did.
	Method Insert:Void( index:Int,item:T )
		If index<count And loops>0 Note( index ).remaining=-1
		If index<count-index
			If start=0 MakeRoom( True )
			Move( 0,-1,index )
			start-=1
		Else
			If start+count=items.Length MakeRoom( False )
			Move( index,index+1,count-index )
		End
		items[start+index]=item
		count+=1
	End

	Method TakeFirst:T()
		Local item:=Peek( 0 )
		If count>0
			NoteRemoval( 0,count-1,item )
			DropFirst()
		End
		Return item
	End

	Method TakeLast:T()
		Local item:=Peek( count-1 )
		If count>0
			NoteRemoval( count-1,count-1,item )
			Truncate( count-1 )
		End
		Return item
	End

	' An index of -1 removes nothing.
	Method Remove:Void( index:Int )
		If index<0 Return
		NoteRemoval( index,count-1,Get( index ) )
		If index<count-index
			Move( 0,1,index )
			DropFirst()
		Else
			Move( index+1,index,count-index-1 )
			Truncate( count-1 )
		End
	End

	Method RemoveEach:Int( owner:List<T>,item:T )
		Local gap:=0
		Local run:=0
		For Local i:=0 Until count
			If Not owner.Equals( Get( i ),item ) Continue
			If gap>0 Move( run,run-gap,i-run )
			NoteRemoval( i-gap,count-gap-1,Get( i ) )
			gap+=1
			run=i+1
		Next
		If gap>0 Move( run,run-gap,count-run )
		Truncate( count-gap )
		Return 0
	End

	' Order has the present index of each item, in their new order, and old is a copy of the items.
	Method Rearrange:Void( old:T[],order:Int[] )
		For Local i:=0 Until order.Length
			If order[i]<>i items[start+i]=old[order[i]]
		Next
		If loops>0 Note( 0 ).order=order
	End

	Method DropFirst:Void()
		Local none:T
		items[start]=none
		start+=1
		count-=1
	End

	Method Truncate:Void( kept:Int )
		Erase( start+kept,start+count )
		count=kept
	End

	Method Erase:Void( first:Int,stop:Int )
		Local none:T
		For Local slot:=first Until stop
			items[slot]=none
		Next
	End

	Method Move:Void( source:Int,target:Int,length:Int )
		If length>0 Block<T>.Copy( items,start+source,items,start+target,length )
	End

	' Slides the items, or moves them to a larger array, so that the end which needs room has most of it.
	Method MakeRoom:Void( inFront:Bool )
		Local target:=items
		If items.Length<count+count/2+4 target=New T[count*2+4]
		Local newStart:=(target.Length-count)/4
		If inFront newStart*=3
		Block<T>.Copy( items,start,target,newStart,count )
		If target.Length=items.Length
			Erase( start,Min( newStart,start+count ) )
			Erase( Max( newStart+count,start ),start+count )
		End
		items=target
		start=newStart
	End

	Method NoteRemoval:Void( index:Int,remaining:Int,item:T )
		If loops=0 Return
		Local edit:=Note( index )
		edit.remaining=remaining
		edit.item=item
	End

	Method Note:Edit<T>( index:Int )
		Local edit:=latest
		edit.index=index
		edit.later=New Edit<T>
		latest=edit.later
		Return edit
	End
End

' One insertion, removal or sort in a row. Only loops that have yet to see it keep it alive.
Class Edit<T>

	Field index:Int

	' How many items a removal left; -1 for an insertion.
	Field remaining:Int

	' What a removal took.
	Field item:T

	' For a sort, the former index of each item.
	Field order:Int[]

	' Null while this one is blank.
	Field later:Edit<T>

	Method Removes:Bool( upcoming:Int )
		Return order.Length=0 And remaining>=0 And index=upcoming
	End

	' Where the item that was next for a loop, or failing that its successor, is after this edit.
	Method Follow:Int( upcoming:Int,direction:Int )
		For Local i:=0 Until order.Length
			If order[i]=upcoming Return i
		Next
		If remaining<0 Return upcoming+Int( index<=upcoming )
		If index<upcoming Or (index=upcoming And direction<0) Return upcoming-1
		If upcoming=remaining Return -1
		Return upcoming
	End
End

' A loop's place in a row: an index, which is -1 at the end. A direction is 1 or -1.
' The list does not know its cursors, so the JIT compiler can keep them in registers.
Class Cursor<T>

	Private

	Field row:Row<T>
	Field index:Int
	Field unseen:Edit<T>

	Method Enter:Void( row:Row<T>,direction:Int )
		Self.row=row
		index=row.count-1
		If index<0 Return
		If direction>0 index=0
		If row.latest=Null row.latest=New Edit<T>
		unseen=row.latest
		row.loops+=1
	End

	' Whether an item is left.
	Method CatchUp:Bool( direction:Int )
		While index>=0 And unseen<>row.latest
			Pass( direction )
		Wend
		If index<0 Return False
		Return Not row.isCleared Or (index+direction>=0 And index+direction<row.count)
	End

	' An item that was removed since CatchUp is still given, as it would be by its node.
	Method Advance:T( direction:Int )
		Local item:T
		While index>=0 And unseen<>row.latest
			Local edit:=unseen
			Local isRemoved:=edit.Removes( index )
			Pass( direction )
			If isRemoved Return edit.item
		Wend
		If index<0 Return item
		item=row.Get( index )
		index+=direction
		If index=row.count index=-1
		If index<0 row.loops-=1
		Return item
	End

	Method Pass:Void( direction:Int )
		index=unseen.Follow( index,direction )
		unseen=unseen.later
		If index<0 row.loops-=1
	End
End
