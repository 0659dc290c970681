' Takes file paths apart, as text alone. The folder part ends at the last slash, or failing that the last backslash.
Strict

' The folder part, without its final separator; "" if there is none.
Function ExtractDir:String( path:String )
	Return path[..Max( LastSeparator( path ),0 )]
End

' What follows the folder part.
Function StripDir:String( path:String )
	Return path[LastSeparator( path )+1..]
End

' The extension, without its dot; "" if there is none.
Function ExtractExt:String( path:String )
	Return path[ExtensionDot( path )+1..]
End

' The path without its extension and that dot.
Function StripExt:String( path:String )
	Return path[..ExtensionDot( path )]
End

' The name alone, without folder or extension.
Function StripAll:String( path:String )
	Return StripDir( StripExt( path ) )
End

Private

Function LastSeparator:Int( path:String )
	Local index:=path.FindLast( "/" )
	If index>=0 Return index
	Return path.FindLast( "\" )
End

' The path's length if it has no extension.
Function ExtensionDot:Int( path:String )
	Local dot:=path.FindLast( "." )
	If dot>Max( path.FindLast( "/" ),path.FindLast( "\" ) ) Return dot
	Return path.Length
End
