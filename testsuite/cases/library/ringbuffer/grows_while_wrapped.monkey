' A dynamic ring keeps its bytes in order when it grows while full and wrapped round, or from nothing.
Import brl

Function Main()
	Local ring:=New RingBuffer( 0,True ),data:=New DataBuffer( 16 )
	ring.Put data,0,data.PokeString( 0,"abcd" )
	ring.Get data,0,3
	ring.Put data,0,data.PokeString( 0,"efg" )
	Print Int( ring.IsFull() )+" "+ring.GetGetCursor()
	ring.Put data,0,data.PokeString( 0,"hi" )
	Print data.PeekString( 0,ring.Get( data,0,16 ) )
End
