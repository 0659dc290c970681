' Nothing instantiates these. What depends on T is left alone, and the rest is checked.
Class Bag<T> Extends Stack<T>
	Field items:T[]
	Field spare:=New List<T>
	Field next_:Bag<T>

	Method Sound:T( other:Bag<Int>,numbers:Int[] )
		next_=other
		items=numbers
		spare.AddLast T.Make( items[0].anything )+New T
		For Local item:=Eachin spare
			Push item
		Next
		Return Top()
	End

	Method Fill:Void( from:List<T> )
	End

	Method Fill:Void( from:List<Int> )
	End

	Method Faulty:Void()
		Print items.Lenght
		spare.AddLst items[0]
		Print next_.nope
		Local count:Int="many"
	End
End

Function Main()
End
