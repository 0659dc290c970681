' Seeded seeks, reads and writes all over a file agree with the same on a buffer, however they are buffered.
Strict
Import brl.datastream
Import brl.filestream

Const SIZE:Int=70000

Function Main:Int()
	Local image:=New DataBuffer( SIZE ),block:=New DataBuffer( 40000 ),other:=New DataBuffer( 40000 )
	Local model:=New DataStream( image ),file:=New FileStream( "random.bin","u" )
	file.WriteAll( image,0,SIZE )
	file.Seek( 0 )
	For Local i:=0 Until 600
		If Rnd()<0.5 Or model.Eof file.Seek( model.Seek( Rnd( SIZE ) ) )
		Local count:=Min( Int( Pow( 40000,Rnd() ) ),SIZE-model.Position )
		If Rnd()<0.5
			block.PokeString( 0,String( Seed ) )
			block.PokeByte( count-1,i )
			file.WriteAll( block,0,count )
			model.WriteAll( block,0,count )
		Else
			file.ReadAll( block,0,count )
			model.ReadAll( other,0,count )
			If block.PeekString( 0,count,"ascii" )<>other.PeekString( 0,count,"ascii" ) Error( "read "+i+" differs" )
		End
	Next
	Print( file.Length+" "+Int( file.Position=model.Position ) )
	Print( Int( DataBuffer.Load( "random.bin" ).PeekString( 0,"ascii" )=image.PeekString( 0,"ascii" ) ) )
	Print( Int( FileStream.Open( ".","r" )=Null )+" "+Int( FileStream.Open( "","w" )=Null ) )
	file.Close()
	file.ReadByte()	'! trap: The FileStream is closed
	Return 0
End
