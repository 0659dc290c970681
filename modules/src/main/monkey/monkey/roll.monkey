' Answers searches by value without searching. Nothing here is public.
Strict

Friend monkey.list
Friend monkey.list_row
Friend monkey.stack
Friend cerberus.list
Friend cerberus.list_row
Friend cerberus.stack

Private

' What a roll knows of an item.
Const ABSENT:Int=0
Const HELD_ONCE:Int=1
Const UNSURE:Int=2

' Knows which objects a long list or stack holds, by a mark in each object. A mark below the roll's ticket means that
' the object is absent, and one equal to it that it is held just once. A higher mark tells nothing: the object is held
' twice, or a later roll has marked it. No mark ever falls to an earlier roll's ticket, so rolls can share objects.
Class Roll<T>

	' Tickets are even, which leaves a mark between each two.
	Global issued:Int

	' Until the roll is first called, every mark is higher.
	Field ticket:Int=-1
	Field doubts:Int

	' A shorter collection is as quickly searched.
	Const SHORTEST:Int=24

	' Calling the roll costs a few searches, so it waits for this many.
	Const PATIENCE:Int=16

	Const HIGHEST_MARK:Int=$7fffffff

	Function Suits:Bool( count:Int )
		Return HasMarks() And count>=SHORTEST
	End

	Method Check:Int( item:T )
		Local mark:=MarkOf( item )
		If mark<ticket Return ABSENT
		If mark=ticket Return HELD_ONCE
		doubts+=1
		Return UNSURE
	End

	Method IsDue:Bool()
		Return doubts>=PATIENCE
	End

	' Marks the items from first until stop, which are all that are held.
	Method Call:Void( items:T[],first:Int,stop:Int )
		doubts=0
		If issued>=HIGHEST_MARK-2 Return
		issued+=2
		ticket=issued
		For Local i:=first Until stop
			Admit( items[i] )
		Next
	End

	Method Admit:Void( item:T )
		Local mark:=MarkOf( item )
		If mark<=ticket SetMark( item,ticket+Int( mark=ticket ) )
	End

	Method Release:Void( item:T )
		If MarkOf( item )=ticket SetMark( item,ticket-1 )
	End

	' The optimiser writes these anew, if T is a class that it can add a field to.
	Function HasMarks:Bool()
		Return False
	End

	Function MarkOf:Int( item:T )
		Return HIGHEST_MARK
	End

	Function SetMark:Void( item:T,mark:Int )
	End
End
