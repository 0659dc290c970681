' Files as streams.
Strict

#BRL_FILESTREAM_IMPLEMENTED=True

Import brl.stream

' An open file. Mode "r" reads; "w" empties or makes the file, and writes; "u" keeps or makes it, and does both;
' "a" is like "u", but starts at the end. Every mode can Seek, and writing overwrites.
' ```
' Import brl.filestream
'
' Local file:=FileStream.Open( "scores.dat","w" )
' If file
'     file.WriteInt 1200
'     file.Close
' End
' ```
Class FileStream Extends Stream

	' Opens a file, or stops the program.
	Method New( path:String,mode:String )
		file=OpenFile.Open( path,mode )
		If file=Null Error( "Failed to open '"+path+"' in mode '"+mode+"'" )
	End

	' Opens a file, or returns Null.
	Function Open:FileStream( path:String,mode:String )
		Local opened:=New FileStream
		opened.file=OpenFile.Open( path,mode )
		If opened.file Return opened
		Return Null
	End

	' Closes the file. This may be repeated, but any other use afterwards stops the program.
	Method Close:Void()
		If file file.Close()
		file=Null
	End

	' 1 once Position has reached Length, else 0.
	Method Eof:Int() Property
		Return Opened().AtEnd()
	End

	' The file's length, which follows the writes.
	Method Length:Int() Property
		Return Opened().Length()
	End

	' Where the next byte is read or written.
	Method Position:Int() Property
		Return Opened().Position()
	End

	' Moves to a position, and returns it.
	Method Seek:Int( position:Int )
		Return Opened().Seek( position )
	End

	' Reads up to count bytes, and returns how many.
	Method Read:Int( data:DataBuffer,offset:Int,count:Int )
		Return Opened().Read( data,offset,count )
	End

	' Writes up to count bytes, and returns how many.
	Method Write:Int( data:DataBuffer,offset:Int,count:Int )
		Return Opened().Write( data,offset,count )
	End

	Private

	Field file:OpenFile

	Method Opened:OpenFile()
		If file=Null Error( "The FileStream is closed" )
		Return file
	End
End

Extern Private

Class OpenFile="org.monkeyc.lib.brl.OpenFile"
	Function Open:OpenFile( path:String,mode:String )="org.monkeyc.lib.brl.OpenFile.open"
	Method Close:Void()="close"
	Method AtEnd:Bool()="atEnd"
	Method Length:Int()="length"
	Method Position:Int()="position"
	Method Seek:Int( position:Int )="seek"
	Method Read:Int( data:DataBuffer,offset:Int,count:Int )="read"
	Method Write:Int( data:DataBuffer,offset:Int,count:Int )="write"
End
