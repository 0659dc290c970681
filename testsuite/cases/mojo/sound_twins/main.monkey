'A sound is decoded by its content, and a twin stands in for one that is absent or cannot be decoded.
Import mojo

Class Game Extends App
	Method OnCreate()
		For Local name:=Eachin ["Theme.MP3","misnamed.wav","theme.m4a","theme.ogg","alone.wma","theme.png"]
			Print name+" "+Int( LoadSound( name )<>Null )+" "+PlayMusic( name )
		Next
		EndApp
	End
End

Function Main()
	New Game
End
