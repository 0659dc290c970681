'mojo.input reads from the device that the program sets and feeds.
Import mojo
Import mojo.inputdevice
Import brl.gametarget

Class Game Extends App
	Method OnCreate()
		Local device:=New InputDevice
		SetInputDevice device
		device.BeginUpdate()
		device.KeyEvent BBGameEvent.KeyDown,KEY_A
		device.KeyEvent BBGameEvent.KeyDown,KEY_A
		device.KeyEvent BBGameEvent.KeyChar,97
		device.KeyEvent BBGameEvent.KeyChar,98
		Print KeyDown( KEY_A )+" "+KeyHit( KEY_A )+" "+PeekChar( 1 )+" "+GetChar()
		device.MouseEvent BBGameEvent.MouseDown,MOUSE_LEFT,3,4
		device.TouchEvent BBGameEvent.TouchDown,2,5,6
		Print MouseHit()+" "+TouchDown( 0 )+" "+TouchDown( 1 )+" "+TouchDown( 2 )
		Print Int( MouseX() )+" "+Int( MouseY() )+" "+Int( TouchX( 2 ) )+" "+Int( TouchY( 2 ) )
		device.MotionEvent BBGameEvent.MotionMove,0,7,8,9
		Print Int( AccelX() )+" "+Int( AccelY() )+" "+Int( AccelZ() )
		device.EndUpdate()
		Print KeyDown( KEY_A )+" "+KeyHit( KEY_A )+" "+GetChar()
		ResetInput
		Print KeyDown( KEY_A )+" "+EnableKeyboard()
		Print Int( CountJoysticks()<=4 )+" "+Int( JoyX( 0,9 )+JoyY( 0,9 )+JoyZ( 0,9 ) )
		SetInputDevice Null
		Print Int( AccelX() )
		EndApp
	End
End

Function Main()
	New Game
End
