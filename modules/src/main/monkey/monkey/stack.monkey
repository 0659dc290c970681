' Stacks, which are also the language's growable arrays.
Strict

' A growable array. Index 0 is the bottom.
' ```
' Local cards:=New Stack<String>
' cards.Push "ace"
' cards.Push "king"
' Print cards.Get( 0 )    '> ace
' Print cards.Pop()       '> king
' Print cards.Length      '> 1
' ```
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
		roll=Null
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
		roll=Null
	End

	' The live storage, at least Length long. It is replaced when the stack outgrows it.
	Method Data:T[]() Property
		borrowers|=1
		roll=Null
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
		If roll roll.Admit( item )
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
		If roll roll.Release( item )
		Return item
	End

	' The item that was pushed last, which stays on the stack.
	Method Top:T()
		Return data[length-1]
	End

	' The item at an index.
	Method Get:T( index:Int )
		Return data[index]
	End

	' Replaces the item at an index.
	Method Set:Void( index:Int,item:T )
		If roll<>Null And index<length
			roll.Release( data[index] )
			roll.Admit( item )
		End
		data[index]=item
	End

	' Inserts an item at an index from 0 to Length, moving the later ones up.
	Method Insert:Void( index:Int,item:T )
		If length=data.Length Grow( length+1 )
		If index<length Block<T>.Copy( data,index,data,index+1,length-index )
		data[index]=item
		If roll roll.Admit( data[Min( index,length )] )
		length+=1
	End

	' Removes the item at an index, moving the later ones down.
	Method Remove:Void( index:Int )
		Cut( index )
	End

	' Whether any item matches.
	Method Contains:Bool( item:T )
		Local known:=Check( item )
		If known<>UNSURE Return known=HELD_ONCE
		For Local i:=0 Until length
			If Equals( data[i],item ) Return True
		Next
		Return False
	End

	' The index of the first match at or after start, or -1.
	Method Find:Int( item:T,start:Int=0 )
		If start=0
			Local known:=Check( item )
			If known=ABSENT Return -1
			If known=HELD_ONCE Return Seek( item )
		End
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
		Local known:=Check( item )
		If known=HELD_ONCE Cut( Seek( item ) )
		If known<>UNSURE Return
		Local kept:=0
		Local index:=0
		While index<length
			If Not Equals( data[index],item )
				If IsOverridden( Equals ) And kept<index
					' The program's Equals could look at the stack or throw, so no gap is left open for it.
					Block<T>.Copy( data,index,data,kept,length-index )
					Truncate( length-(index-kept) )
					index=kept
				End
				If kept<index data[kept]=data[index]
				kept+=1
			End
			index+=1
		Wend
		Truncate( kept )
		If roll roll.Release( item )
	End

	' Sorts by Compare. Equal items may change places.
	Method Sort:Void( ascending:Bool=True )
		If length<2 Or SortNaturally( ascending ) Return
		borrowers+=2
		roll=Null
		New QuickSort<T>( Self,data,length,Direction( ascending ) ).Sort( 0,length-1 )
		borrowers-=2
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

	' Null until a long stack is searched. There is none while other code can write to data: borrowers has 2 for each
	' sort that is under way, and 1 once the program has asked for Data.
	Field roll:Roll<T>
	Field borrowers:Int

	' The index of the item that a loop gave last, which is the likeliest to be removed.
	Field near:Int

	Method Check:Int( item:T )
		If IsOverridden( Equals ) Or Not Roll<T>.Suits( length ) Or borrowers<>0 Return UNSURE
		If roll=Null roll=New Roll<T>
		If roll.IsDue() roll.Call( data,0,length )
		Return roll.Check( item )
	End

	' The index of an item that is held once.
	Method Seek:Int( item:T )
		If near<length And data[near]=item Return near
		For Local i:=0 Until length
			If data[i]=item Return i
		Next
		Return -1
	End

	Method Give:T( index:Int )
		If roll near=index
		Return data[index]
	End

	Method Cut:Void( index:Int )
		Local none:T
		Local last:=length-1
		If roll roll.Release( data[Clamp( index,0,last )] )
		If index<last Block<T>.Copy( data,index+1,data,index,last-index )
		data[last]=none
		length=last
	End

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

	' Sorts without Compare and returns True, if the items are numbers or strings in their natural order.
	Method SortNaturally:Bool( ascending:Bool )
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
		Return index<source.Length
	End

	' The next item.
	Method NextObject:T()
		index+=1
		Return source.Give( index-1 )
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
		Return source.Give( index )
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

	' EachIn calls this to walk the stack from its top to its bottom.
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

	' Puts the smaller number first when the stack is sorted.
	Method Compare:Int( lhs:Int,rhs:Int )
		If lhs<rhs Return -1
		Return lhs>rhs
	End

	Private

	Method SortNaturally:Bool( ascending:Bool )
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

	' Puts the smaller number first when the stack is sorted.
	Method Compare:Int( lhs:Float,rhs:Float )
		If lhs<rhs Return -1
		Return lhs>rhs
	End

	Private

	Method SortNaturally:Bool( ascending:Bool )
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

	Private

	Method SortNaturally:Bool( ascending:Bool )
		If IsOverridden( Compare ) Return False
		SortStrings( data,length,ascending )
		Return True
	End
End
