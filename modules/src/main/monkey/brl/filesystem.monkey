' Files and folders. A name is hidden if it starts with a dot.
Strict

#BRL_FILESYSTEM_IMPLEMENTED=True

' From FileType: nothing is at the path.
Const FILETYPE_NONE:Int=0

' From FileType: a file.
Const FILETYPE_FILE:Int=1

' From FileType: a folder.
Const FILETYPE_DIR:Int=2

Extern

' What is at the path, as a FILETYPE constant.
Function FileType:Int( path:String )="org.monkeyc.lib.os.FileOperations.type"

' The absolute path, with dots and links resolved.
Function RealPath:String( path:String )="org.monkeyc.lib.os.Locations.realPath"

' Copies a file, replacing the target.
Function CopyFile:Bool( source:String,target:String )="org.monkeyc.lib.os.FileOperations.copy"

' Deletes a file. True if nothing is at the path afterwards.
Function DeleteFile:Bool( path:String )="org.monkeyc.lib.os.FileOperations.delete"

' Deletes a folder, and with recursive all that it holds. True if nothing is at the path afterwards.
Function DeleteDir:Bool( path:String,recursive:Bool=False )="org.monkeyc.lib.os.Folders.delete"

' Copies what one folder holds into another, which is made if need be.
Function CopyDir:Bool( source:String,target:String,recursive:Bool=False,hidden:Bool=False )="org.monkeyc.lib.os.Folders.copy"

Public

' The size in bytes, or 0.
Function FileSize:Int( path:String )
	Return Max( SizeOf( path ),0 )
End

' The time of the last change, in seconds since 1970, or 0.
Function FileTime:Int( path:String )
	Return Max( TimeOf( path ),0 )
End

' Makes an empty file, or empties the one that is there.
Function CreateFile:Bool( path:String )
	Return SaveText( "",path )
End

' Makes a folder; in Cerberus X, its missing parents too. True if the path is a folder afterwards.
Function CreateDir:Bool( path:String )
#If MONKEYC_DIALECT="cerberus"
	Return CreateFolder( path,True )
#Else
	Return CreateFolder( path,False )
#End
End

' The names in a folder; or with recursive, the relative paths of all files and folders below it.
Function LoadDir:String[]( path:String,recursive:Bool=False,hidden:Bool=False )
	Return ListFolder( path,recursive,hidden,True )
End

Extern Private

Function SizeOf:Int( path:String )="org.monkeyc.lib.os.FileOperations.size"
Function TimeOf:Int( path:String )="org.monkeyc.lib.os.FileOperations.time"
Function SaveText:Bool( text:String,path:String )="org.monkeyc.lib.os.TextFiles.save"
Function CreateFolder:Bool( path:String,parents:Bool )="org.monkeyc.lib.os.Folders.create"
Function ListFolder:String[]( path:String,recursive:Bool,hidden:Bool,folders:Bool )="org.monkeyc.lib.os.Folders.list"
