' Files, folders and the process, for command-line tools. All modules share one current folder and one environment.
Strict

#BRL_OS_IMPLEMENTED=True

Private
Import brl.filepath
Public

' From FileType: nothing is at the path.
Const FILETYPE_NONE:Int=0

' From FileType: a file.
Const FILETYPE_FILE:Int=1

' From FileType: a folder.
Const FILETYPE_DIR:Int=2

Extern

' What is at the path, as a FILETYPE constant.
Function FileType:Int( path:String )="org.monkeyc.lib.os.FileOperations.type"

' The size in bytes, or -1.
Function FileSize:Int( path:String )="org.monkeyc.lib.os.FileOperations.size"

' The time of the last change, in seconds since 1970, or -1.
Function FileTime:Int( path:String )="org.monkeyc.lib.os.FileOperations.time"

' The absolute path, with dots and links resolved.
Function RealPath:String( path:String )="org.monkeyc.lib.os.Locations.realPath"

' A file's text, or "". Reads UTF-8, UTF-16 with a byte-order mark, and Windows-1252. Other data keeps its bytes.
Function LoadString:String( path:String )="org.monkeyc.lib.os.TextFiles.load"

' "linux", "macos" or "winnt".
Function HostOS:String()="org.monkeyc.lib.os.Host.name"

' The program's own file.
Function AppPath:String()="org.monkeyc.lib.os.Application.path"

' The program's name, followed by its arguments.
Function AppArgs:String[]()="org.monkeyc.lib.os.Application.arguments"

' The current folder, without a final slash.
Function CurrentDir:String()="org.monkeyc.lib.os.Locations.currentFolder"

' An environment variable's value, or "".
Function GetEnv:String( name:String )="org.monkeyc.lib.os.Environment.get"

' Runs a command in the system's shell, on the program's own streams. Waits, and returns its exit status.
Function Execute:Int( command:String )="org.monkeyc.lib.os.Children.runInShell"

Public

' Replaces a file with the text, in UTF-8. Returns 0, or -1 on failure.
Function SaveString:Int( text:String,path:String )
	Return Status( SaveText( text,path ) )
End

' Copies a file, replacing the target. Returns 1, or 0 on failure.
Function CopyFile:Int( source:String,target:String )
	Return CopyOneFile( source,target )
End

' Deletes a file. Returns 1 if nothing is at the path afterwards, else 0.
Function DeleteFile:Int( path:String )
	Return DeleteOneFile( path )
End

' Makes one folder. Returns 1 if the path is a folder afterwards, else 0.
Function CreateDir:Int( path:String )
	Return CreateFolder( path,False )
End

' Deletes an empty folder. Returns 1 if nothing is at the path afterwards, else 0.
Function DeleteDir:Int( path:String )
	Return DeleteFolder( path,False )
End

' Deletes a folder, and with recursive all that it holds; links are not followed.
Function DeleteDir:Int( path:String,recursive:Bool )
	Return DeleteFolder( path,recursive )
End

' The names in a folder, hidden ones too.
Function LoadDir:String[]( path:String )
	Return ListFolder( path,False,True,True )
End

' The names in a folder; or with recursive, the relative paths of all files, but not folders, below it.
Function LoadDir:String[]( path:String,recursive:Bool,hidden:Bool=False )
	Return ListFolder( path,recursive,hidden,Not recursive )
End

' Copies what one folder holds into another, which is made if need be. Returns 1, or 0 on failure.
Function CopyDir:Int( source:String,target:String,recursive:Bool=True,hidden:Bool=False )
	Return CopyFolder( source,target,recursive,hidden )
End

' Changes the current folder. Returns 0, or -1 on failure.
Function ChangeDir:Int( path:String )
	Return Status( ChangeFolder( path ) )
End

' Sets an environment variable, or with "" removes it. Returns 0, or -1 on failure.
Function SetEnv:Int( name:String,value:String )
	Return Status( SetVariable( name,value ) )
End

' Ends the program with an exit status.
Function ExitApp:Int( status:Int )
	Quit( status )
	Return 0
End

' The folder part of a path, without its final separator.
Function ExtractDir:String( path:String )
	Return filepath.ExtractDir( path )
End

' What follows the folder part of a path.
Function StripDir:String( path:String )
	Return filepath.StripDir( path )
End

' A path's extension, without its dot.
Function ExtractExt:String( path:String )
	Return filepath.ExtractExt( path )
End

' A path without its extension.
Function StripExt:String( path:String )
	Return filepath.StripExt( path )
End

' The name alone, without folder or extension.
Function StripAll:String( path:String )
	Return filepath.StripAll( path )
End

Private

Function Status:Int( succeeded:Bool )
	If succeeded Return 0
	Return -1
End

Extern Private

Function SaveText:Bool( text:String,path:String )="org.monkeyc.lib.os.TextFiles.save"
Function CopyOneFile:Bool( source:String,target:String )="org.monkeyc.lib.os.FileOperations.copy"
Function DeleteOneFile:Bool( path:String )="org.monkeyc.lib.os.FileOperations.delete"
Function CreateFolder:Bool( path:String,parents:Bool )="org.monkeyc.lib.os.Folders.create"
Function DeleteFolder:Bool( path:String,recursive:Bool )="org.monkeyc.lib.os.Folders.delete"
Function ListFolder:String[]( path:String,recursive:Bool,hidden:Bool,folders:Bool )="org.monkeyc.lib.os.Folders.list"
Function CopyFolder:Bool( source:String,target:String,recursive:Bool,hidden:Bool )="org.monkeyc.lib.os.Folders.copy"
Function ChangeFolder:Bool( path:String )="org.monkeyc.lib.os.Locations.changeFolder"
Function SetVariable:Bool( name:String,value:String )="org.monkeyc.lib.os.Environment.set"
Function Quit:Void( status:Int )="org.monkeyc.runtime.Launcher.exit"
