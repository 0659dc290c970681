' Out of range, a read gives the default and a write is dropped. Operands are still evaluated, once and in order.
Import brl.databuffer

Function Say:Int( value:Int )
	Print "say "+value
	Return value
End

Function Main()
	Local ints:=[1,2],names:=["a"],grid:=[[1.5]],things:=New Object[1],flags:=[True]
	For Local i:=-2 Until 4
		ints[i]+=10
	Next
	Print ints[0]+" "+ints[1]+" "+ints[2]
	ints[Say( 7 )]=Say( 8 )
	Print "<"+names[1]+"> "+grid[3].Length+" "+grid[3][0]+" "+Int( things[-1]=Null )+" "+Int( flags[1] )
	Local text:=""
	For Local i:=0 Until 3
		text+="x"
		Print text[1]
	Next
	Local data:=New DataBuffer( 6 )
	data.PokeInt( 2,-1 )
	data.PokeInt( 3,0 )
	Print data.PeekInt( 2 )+" "+data.PeekShort( 5 )+" "+data.PeekFloat( -1 )
	data.CopyBytes( 0,data,-1,4 )
	Print "<"+data.PeekString( -1 )+"> "+data.PeekByte( 2 )
	Print New IntStack().Get( 1000 )
End
