'Prints what reaches a game. Its picture is red in the top left quarter, and blue elsewhere.
#GLFW_WINDOW_WIDTH=200
#GLFW_WINDOW_HEIGHT=100
Import mojo
Import brl.filestream
Import "../../../../../../examples/afterglow/afterglow.data/chime.wav"

Const NOTES:="monkey://internal/notes.txt"

Class Probe Extends App
	Field chime:Sound

	Method OnCreate()
		SetUpdateRate 60
		chime=LoadSound( "chime.wav" )
		SetChannelPan 0,-1
		PlaySound chime,0,1
		Print "state '"+LoadState()+"'"
	End

	Method OnUpdate()
		For Local key:=1 Until KEY_TOUCH0+2
			If KeyHit( key ) Print "hit "+key+Place( key )
		Next
		Local char:=GetChar()
		If char Print "char "+char
		If JoyHit( JOY_LEFT ) Print "stick "+JoyX()+","+JoyY()+" trigger "+JoyZ( 1 )
		If KeyHit( KEY_R ) SetDeviceWindow 200,100,2
		If KeyHit( KEY_S ) SaveState "saved "+String.FromChar( $e9 )
		If KeyHit( KEY_W ) FileStream.Open( NOTES,"w" ).WriteString( String.FromChars( [$e9,$74,$e9] ) )
		If KeyHit( KEY_F ) Print "file '"+LoadString( NOTES )+"'"
		If KeyHit( KEY_P ) PauseChannel 0
		If KeyHit( KEY_U ) OpenUrl "javascript:alert(1)";OpenUrl "other.html"
		If KeyHit( KEY_X ) DrawRect 0,0,1,1
	End

	Method Place$( key )
		If key<KEY_TOUCH0 Return ""
		Return " at "+Int( TouchX( key-KEY_TOUCH0 ) )+","+Int( TouchY( key-KEY_TOUCH0 ) )
	End

	Method OnResize()
		Print "size "+DeviceWidth()+"x"+DeviceHeight()
	End

	Method OnSuspend()
		Print "suspended"
	End

	Method OnResume()
		Print "resumed"
	End

	Method OnRender()
		Cls 0,0,255
		SetColor 255,0,0
		DrawRect 0,0,DeviceWidth()/2,DeviceHeight()/2
	End
End

Function Main()
	New Probe
End
