' Collections hold arrays, which have no = operator, as long as nothing searches them.
Strict

Function Main:Int()
	Local rows:=New List<Int[]>,pile:=New Stack<Int[]>,named:=New StringMap<Int[]>
	rows.AddLast( [1,2] )
	pile.Push( rows.RemoveFirst() )
	pile.Insert( 0,[3] )
	pile.Length=3
	named.Set( "top",pile.Get( 1 ) )
	Print( rows.Count()+" "+pile.Pop().Length+" "+named.Get( "top" )[1]+" "+named.Get( "none" ).Length )
	Return 0
End
