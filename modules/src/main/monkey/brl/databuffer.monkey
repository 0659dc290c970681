' Blocks of bytes, for binary files, sockets and OpenGL.
Strict

#BRL_DATABUFFER_IMPLEMENTED=True

Friend brl.stream

Import brl.asyncevent

Private
Import brl.background
Public

' Receives the result of DataBuffer.LoadAsync.
Interface IOnLoadDataComplete

	' Called from UpdateAsyncEvents; data is Null if the file could not be read.
	Method OnLoadDataComplete:Void( data:DataBuffer,path:String )
End

' A fixed number of bytes. Addresses are in bytes and need no alignment; values are little-endian.
' A single value outside the buffer stops the program, but runs, copies and text are cut to what fits.
' ```
' Import brl.databuffer
'
' Local bytes:=New DataBuffer( 4 )
' bytes.PokeInt 0,$0102
' Print bytes.PeekByte( 0 )     '> 2
' ```
Class DataBuffer Extends Memory

	' A buffer of zero bytes. direct puts it outside the Java heap at once, where OpenGL would later move it anyway.
	Method New( length:Int,direct:Bool=False )
		Allocate( Self,length,direct )
	End

	' A whole file, or Null.
	Function Load:DataBuffer( path:String )
		Local data:=New DataBuffer
		If LoadInto( data,path ) Return data
		Return Null
	End

	' Loads a file in the background.
	Function LoadAsync:Void( path:String,done:IOnLoadDataComplete )
		New Loader( path,done ).StartAlone()
	End

	' The number of bytes.
	Method Length:Int() Property
		Return LengthOf( Self )
	End

	' Gives up the bytes, which makes Length 0.
	Method Discard:Void()
		Allocate( Self,0,False )
	End

	' The signed byte at an address.
	Method PeekByte:Int( at:Int )
		Return GetByte( Self,at )
	End

	' Writes the low 8 bits of a value.
	Method PokeByte:Void( at:Int,value:Int )
		PutByte( Self,at,value )
	End

	' The signed 16-bit value at an address.
	Method PeekShort:Int( at:Int )
		Return GetShort( Self,at )
	End

	' Writes the low 16 bits of a value.
	Method PokeShort:Void( at:Int,value:Int )
		PutShort( Self,at,value )
	End

	' The 32-bit value at an address.
	Method PeekInt:Int( at:Int )
		Return GetInt( Self,at )
	End

	' Writes a 32-bit value.
	Method PokeInt:Void( at:Int,value:Int )
		PutInt( Self,at,value )
	End

	' The single-precision Float at an address.
	Method PeekFloat:Float( at:Int )
		Return GetFloat( Self,at )
	End

	' Writes a single-precision Float.
	Method PokeFloat:Void( at:Int,value:Float )
		PutFloat( Self,at,value )
	End

	' Reads a run of signed bytes into an array. offset and count are in elements.
	Method PeekBytes:Void( at:Int,values:Int[],offset:Int=0,count:Int=ALL )
		count=Fit( at,1,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			values[offset+i]=GetByte( Self,at+i )
		Next
	End

	' Writes a run of values from an array, as PokeByte does. offset and count are in elements.
	Method PokeBytes:Void( at:Int,values:Int[],offset:Int=0,count:Int=ALL )
		count=Fit( at,1,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			PutByte( Self,at+i,values[offset+i] )
		Next
	End

	' Reads a run of signed 16-bit values into an array. offset and count are in elements.
	Method PeekShorts:Void( at:Int,values:Int[],offset:Int=0,count:Int=ALL )
		count=Fit( at,2,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			values[offset+i]=GetShort( Self,at+i*2 )
		Next
	End

	' Writes a run of values from an array, as PokeShort does. offset and count are in elements.
	Method PokeShorts:Void( at:Int,values:Int[],offset:Int=0,count:Int=ALL )
		count=Fit( at,2,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			PutShort( Self,at+i*2,values[offset+i] )
		Next
	End

	' Reads a run of 32-bit values into an array. offset and count are in elements.
	Method PeekInts:Void( at:Int,values:Int[],offset:Int=0,count:Int=ALL )
		count=Fit( at,4,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			values[offset+i]=GetInt( Self,at+i*4 )
		Next
	End

	' Writes a run of values from an array, as PokeInt does. offset and count are in elements.
	Method PokeInts:Void( at:Int,values:Int[],offset:Int=0,count:Int=ALL )
		count=Fit( at,4,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			PutInt( Self,at+i*4,values[offset+i] )
		Next
	End

	' Reads a run of single-precision Floats into an array. offset and count are in elements.
	Method PeekFloats:Void( at:Int,values:Float[],offset:Int=0,count:Int=ALL )
		count=Fit( at,4,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			values[offset+i]=GetFloat( Self,at+i*4 )
		Next
	End

	' Writes a run of values from an array, as PokeFloat does. offset and count are in elements.
	Method PokeFloats:Void( at:Int,values:Float[],offset:Int=0,count:Int=ALL )
		count=Fit( at,4,Min( count,values.Length-offset ) )
		For Local i:=0 Until count
			PutFloat( Self,at+i*4,values[offset+i] )
		Next
	End

	' An older form, which returns a new array.
	Method PeekBytes:Int[]( at:Int,count:Int=ALL )
		Local values:=New Int[Fit( at,1,count )]
		PeekBytes( at,values )
		Return values
	End

	' Copies bytes to another buffer, or within this one; the ranges may overlap.
	Method CopyBytes:Void( at:Int,target:DataBuffer,targetAt:Int,count:Int )
		CopyRange( Self,at,target,targetAt,count )
	End

	' A copy of the bytes from start to the end.
	Method Slice:DataBuffer( start:Int )
		Return Slice( start,Length )
	End

	' A copy of the bytes from start up to stop. Both are pulled into the buffer first.
	Method Slice:DataBuffer( start:Int,stop:Int )
		start=Clamp( start,0,Length )
		Local part:=New DataBuffer( Clamp( stop,start,Length )-start )
		CopyRange( Self,start,part,0,part.Length )
		Return part
	End

	' The text from an address to the end. The encoding is "utf8", or "ascii" for Latin-1.
	Method PeekString:String( at:Int,encoding:String="utf8" )
		Return GetText( Self,at,Length,encoding )
	End

	' The text in count bytes.
	Method PeekString:String( at:Int,count:Int,encoding:String="utf8" )
		Return GetText( Self,at,count,encoding )
	End

	' Writes text, without a terminator, and returns its encoded length in bytes.
	Method PokeString:Int( at:Int,text:String,encoding:String="utf8" )
		Return PutText( Self,at,text,encoding )
	End

	Private

	Const ALL:Int=$1fffffff

	Method Fit:Int( at:Int,size:Int,count:Int )
		Return Max( 0,Min( count,(LengthOf( Self )-at)/size ) )
	End
End

Private

Function Encode:DataBuffer( text:String,encoding:String )
	Local data:=New DataBuffer
	FillWithText( data,text,encoding )
	Return data
End

Class Loader Extends Task

	Field path:String
	Field done:IOnLoadDataComplete
	Field data:DataBuffer

	Method New( path:String,done:IOnLoadDataComplete )
		Self.path=path
		Self.done=done
	End

	Method Work:Void()
		data=DataBuffer.Load( path )
	End

	Method Complete:Void()
		done.OnLoadDataComplete( data,path )
	End
End

Extern Private

Class Memory="org.monkeyc.lib.brl.Memory"
End

Function Allocate:Void( memory:Memory,length:Int,direct:Bool )="org.monkeyc.lib.brl.Memory.allocate"
Function LengthOf:Int( memory:Memory )="org.monkeyc.lib.brl.Memory.length"
Function LoadInto:Bool( memory:Memory,path:String )="org.monkeyc.lib.brl.Memory.load"
Function GetByte:Int( memory:Memory,at:Int )="org.monkeyc.lib.brl.Access.peekByte"
Function PutByte:Void( memory:Memory,at:Int,value:Int )="org.monkeyc.lib.brl.Access.pokeByte"
Function GetShort:Int( memory:Memory,at:Int )="org.monkeyc.lib.brl.Access.peekShort"
Function PutShort:Void( memory:Memory,at:Int,value:Int )="org.monkeyc.lib.brl.Access.pokeShort"
Function GetInt:Int( memory:Memory,at:Int )="org.monkeyc.lib.brl.Access.peekInt"
Function PutInt:Void( memory:Memory,at:Int,value:Int )="org.monkeyc.lib.brl.Access.pokeInt"
Function GetFloat:Float( memory:Memory,at:Int )="org.monkeyc.lib.brl.Access.peekFloat"
Function PutFloat:Void( memory:Memory,at:Int,value:Float )="org.monkeyc.lib.brl.Access.pokeFloat"
Function CopyRange:Void( source:Memory,at:Int,target:Memory,targetAt:Int,count:Int )="org.monkeyc.lib.brl.Access.copy"
Function GetText:String( memory:Memory,at:Int,count:Int,encoding:String )="org.monkeyc.lib.brl.Access.peekText"
Function PutText:Int( memory:Memory,at:Int,text:String,encoding:String )="org.monkeyc.lib.brl.Access.pokeText"
Function FillWithText:Void( memory:Memory,text:String,encoding:String )="org.monkeyc.lib.brl.Access.fillWithText"
