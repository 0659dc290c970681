'Globals and Main can read the data through brl before there is an App.
Import mojo
Import brl.databuffer
Import brl.filestream

Global level:=DataBuffer.Load( "monkey://data/level.bin" )

Function Main()
	Print level.Length
	Print FileStream.Open( "monkey://data/level.bin","r" ).ReadString()
End
