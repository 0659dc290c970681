Function Main()
	Local data:=New DataBuffer( 16 ) '! error: DataBuffer
	DrawText "hello",0,0
End
