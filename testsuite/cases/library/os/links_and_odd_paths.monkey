' Links are never followed into a deletion or round a circle, "" names nothing, and names are UTF-8 in any locale.
' Needs a POSIX shell.
Import os

Function Main()
	CreateDir "kept"
	CreateDir "tree"
	SaveString "safe","kept/file"
	Execute "ln -s ../kept tree/out && ln -s . tree/self"
	Print ",".Join( LoadDir( "tree",True ) )
	Print DeleteDir( "tree",True )+" "+LoadString( "kept/file" )

	Print FileType( "" )+" "+DeleteDir( "",True )+" "+SaveString( "x","" )+" "+SaveString( "x","a~0b" )+" "+FileType( "kept" )
	Print CopyFile( "kept/file","kept/file" )+" "+CopyFile( "kept/file","kept" )+" "+LoadString( "kept/file" )
	Print CopyDir( "kept","kept/inside" )+" "+",".Join( LoadDir( "kept",True ) )
	Print RealPath( "no/such/../thing" )[CurrentDir().Length..]

	CreateDir "d~u00e9j~u00e0"
	ChangeDir "d~u00e9j~u00e0"
	SaveString "~ud83d~ude00","~u65e5~u672c 1.txt"
	Print StripDir( CurrentDir() )+" "+LoadDir( "." )[0]+" "+FileSize( LoadDir( "." )[0] )+" "+LoadString( LoadDir( "." )[0] ).Length
	Print DeleteFile( LoadDir( "." )[0] )
	ChangeDir ".."
	Print DeleteDir( "d~u00e9j~u00e0" )
End
