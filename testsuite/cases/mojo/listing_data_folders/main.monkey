'Games find their levels by listing a data folder, and copy it to where the player may change it.
Import mojo
Import brl.filesystem

Class Game Extends App
	Method OnCreate()
		For Local path:=Eachin ["data","data/","data/levels","data/Levels/bonus/","data/Level","data/..","internal"]
			Print path+" "+FileType( "monkey://"+path )+" "+",".Join( LoadDir( "monkey://"+path ) )
		Next
		Print ",".Join( LoadDir( "monkey://data/Levels",True ) )
		If CopyDir( "monkey://data/Levels","monkey://external/mine",True )
			Print LoadString( "monkey://external/mine/bonus/3.txt" )
		End
		Print Int( CreateFile( "monkey://data/Levels/4.txt" ) )
		EndApp
	End
End

Function Main()
	New Game
End
