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

	' Removals leave this many stale slots before the item at gapAt. The gap follows a loop that removes items, so
	' that the loop moves each of the others only once.
	Field gap:Int
	Field gapAt:Int

	' Null until a long row is searched.
	Field roll:Roll<T>

	' The index of the item that a loop gave last, which is the likeliest to be removed.
	Field near:Int

	' While any loop is under way, each edit that shifts items is noted in latest, and a blank one is chained on.
	' A loop that is left early may never sign off, which costs a little time and nothing else.
	Field loops:Int
	Field latest:Edit<T>

	' Kept from one sort to the next, as many lists are sorted in every frame.
	Field sorter:MergeSort<T>

	' Once the list has been cleared, only loops that were under way still have the row.
	Field isCleared:Bool

	Method ToArray:T[]()
		CloseGap()
		Return items[start..start+count]
	End

	Method Get:T( index:Int )
		If index>=gapAt index+=gap
		Return items[start+index]
	End

	Method Peek:T( index:Int )
		If count>0 Return Get( index )
		Local none:T
		Return none
	End

	Method Append:Void( item:T )
		If start+gap+count=items.Length MakeRoom( False )
		items[start+gap+count]=item
		count+=1
		If roll roll.Admit( item )
	End

	' This shifts the shorter side, and so takes no longer than finding the place did.
	Method Insert:Void( index:Int,item:T )
		CloseGap()
		If roll roll.Admit( item )
		If index<count And loops<>0 Note( index ).remaining=-1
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
		CloseGap()
		Local none:T
		If count=0 Return none
		Local item:=items[start]
		items[start]=none
		start+=1
		Drop( 0,item )
		Return item
	End

	Method TakeLast:T()
		CloseGap()
		Local none:T
		If count=0 Return none
		Local item:=items[start+count-1]
		items[start+count-1]=none
		Drop( count-1,item )
		Return item
	End

	' An index of -1 removes nothing.
	Method Remove:Void( index:Int )
		If index<0 Return
		If Abs( index-gapAt )>Min( gapAt,count-gapAt ) CloseGap()
		MoveGap( index )
		Local item:=items[start+index+gap]
		gap+=1
		near=index
		Drop( index,item )
		If count=0 Clear()
	End

	Method RemoveEach:Int( item:T )
		Local known:=Check( item )
		If known=UNSURE And near<count And Get( near )=item And Matches( item )=1 known=HELD_ONCE
		If known=HELD_ONCE Remove( Seek( item ) )
		If known<>UNSURE Return 0
		Local index:=Scan( item,0 )
		While index>=0
			Remove( index )
			index=Scan( item,index )
		Wend
		Return 0
	End

	Method Contains:Bool( item:T )
		Local known:=Check( item )
		Return known=HELD_ONCE Or (known=UNSURE And Scan( item,0 )>=0)
	End

	' The index of the first or the last match, or -1.
	Method Find:Int( item:T,wantsLast:Bool )
		Local known:=Check( item )
		If known=HELD_ONCE Return Seek( item )
		If known=ABSENT Return -1
		If Not wantsLast Return Scan( item,0 )
		For Local i:=count-1 To 0 Step -1
			If Get( i )=item Return i
		Next
		Return -1
	End

	' The index of the first match at or after first, or -1.
	Method Scan:Int( item:T,first:Int )
		Local split:=Max( first,Min( gapAt,count ) )
		Local slot:=SlotOf( item,start+first,start+split )
		If slot<start+split Return slot-start
		slot=SlotOf( item,start+gap+split,start+gap+count )
		If slot<start+gap+count Return slot-start-gap
		Return -1
	End

	' Unlike a search, this has no branch that depends on where the item is.
	Method Matches:Int( item:T )
		Local matches:=0
		For Local i:=0 Until count
			matches+=Int( Get( i )=item )
		Next
		Return matches
	End

	' Failing a match, a slot that is not below stop.
	Method SlotOf:Int( item:T,slot:Int,stop:Int )
		While slot<stop And Not (items[slot]=item)
			slot+=1
		Wend
		Return slot
	End

	Method Check:Int( item:T )
		If Not Roll<T>.Suits( count ) Return UNSURE
		If roll=Null roll=New Roll<T>
		If roll.IsDue()
			CloseGap()
			roll.Call( items,start,start+count )
		End
		Return roll.Check( item )
	End

	' The index of an item that is held once.
	Method Seek:Int( item:T )
		If near<count And Get( near )=item Return near
		Return Scan( item,0 )
	End

	' Order has the present index of each item, in their new order, and old is a copy of the items.
	Method Rearrange:Void( old:T[],order:Int[] )
		CloseGap()
		For Local i:=0 Until old.Length
			If order[i]<>i items[start+i]=old[order[i]]
		Next
		If loops<>0 Note( 0 ).order=order[..old.Length]
	End

	Method Clear:Void()
		Erase( start,start+gap+count )
		count=0
		gap=0
		roll=Null
	End

	Method MoveGap:Void( index:Int )
		If gap>0
			Local source:=Min( index,gapAt )
			Local target:=source
			If index>gapAt source+=gap Else target+=gap
			Move( source,target,Abs( index-gapAt ) )
		End
		gapAt=index
	End

	Method CloseGap:Void()
		If gap>0 SqueezeOutGap()
	End

	' Moves the gap out at the nearer end.
	Method SqueezeOutGap:Void()
		Local index:=count
		If gapAt<count-gapAt index=0
		MoveGap( index )
		Erase( start+index,start+index+gap )
		If index=0 start+=gap
		gap=0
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
		CloseGap()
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

	' Accounts for an item that has been taken out of its slot.
	Method Drop:Void( index:Int,item:T )
		count-=1
		If roll roll.Release( item )
		If loops=0 Return
		Local edit:=Note( index )
		edit.remaining=count
		edit.item=item
	End

	Method Note:Edit<T>( index:Int )
		Local edit:=latest
		edit.index=index
		If edit.later=Null edit.later=New Edit<T>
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

	' Beyond the row's latest, this is Null or a spare.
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

' A loop's place in a row. A direction is 1 or -1.
' The list does not know its cursors, so the JIT compiler can keep them in registers.
Class Cursor<T>

	Private

	Field row:Row<T>
	Field index:Int

	' The loop is over once index equals this, whatever is added later.
	Field stop:Int

	' Null once the loop has signed off.
	Field unseen:Edit<T>

	Method Enter:Void( row:Row<T>,direction:Int )
		Self.row=row
		If direction<0 index=row.count-1
		Aim( direction )
		If row.latest=Null row.latest=New Edit<T>
		unseen=row.latest
		row.loops+=1
	End

	Method Aim:Void( direction:Int )
		If direction>0 stop=row.count Else stop=-1
	End

	' Whether an item is left.
	Method CatchUp:Bool( direction:Int )
		While index<>stop And unseen<>row.latest
			Pass( direction )
		Wend
		If index<>stop Return Not row.isCleared Or (index+direction>=0 And index+direction<row.count)
		Leave()
		Return False
	End

	Method Leave:Void()
		If unseen=Null Return
		If unseen<>row.latest Recycle( row,unseen )
		row.loops-=1
		unseen=Null
	End

	' An item that was removed since CatchUp is still given, as it would be by its node.
	Method Advance:T( direction:Int )
		Local item:T
		While index<>stop And unseen<>row.latest
			Local removed:=unseen.item
			Local isRemoved:=unseen.Removes( index )
			Pass( direction )
			If isRemoved Return removed
		Wend
		If index=stop Return item
		item=row.Get( index )
		row.near=index
		index+=direction
		Aim( direction )
		Return item
	End

	Method Pass:Void( direction:Int )
		index=unseen.Follow( index,direction )
		If Not Recycle( row,unseen ) unseen=unseen.later
		stop=-1
	End

	' Blanks the last edit for use again, unless another loop needs it. A loop that removes items then allocates nothing.
	Function Recycle:Bool( row:Row<T>,edit:Edit<T> )
		If row.loops<>1 Or edit.later<>row.latest Return False
		Local none:T
		edit.item=none
		If edit.order.Length>0 edit.order=[]
		row.latest=edit
		Return True
	End
End
