'The keyboard, the mouse, touch and gamepads. Hits and typed characters last until OnUpdate returns.

Import mojo.keycodes

'Another name for mojo.inputdevice.SetInputDevice, so that `Import mojo` is enough to call it.
Alias SetInputDevice=inputdevice.SetInputDevice

Private

Import mojo.inputdevice

Extern Private

Function ResetKeys:Void()="org.monkeyc.lib.mojo.Input.reset"
Function RealKeyHit:Int( key:Int )="org.monkeyc.lib.mojo.Input.keyHit"
Function RealGetChar:Int()="org.monkeyc.lib.mojo.Input.takeChar"
Function RealPeekChar:Int( index:Int )="org.monkeyc.lib.mojo.Input.peekChar"
Function RealTouchX:Float( index:Int )="org.monkeyc.lib.mojo.Input.touchX"
Function RealTouchY:Float( index:Int )="org.monkeyc.lib.mojo.Input.touchY"
Function ShowKeyboard:Void( shown:Bool )="org.monkeyc.lib.platform.window.Shell.showKeyboard"

Public

'1 while a key is down, else 0.
'```
'Local x:=320
'If KeyDown( KEY_LEFT ) Then x-=4    ' In every update, for as long as the key is held.
'```
Function KeyDown:Int( key:Int )
	If chosenInput Return Int( chosenInput.KeyDown( key ) )
	Return RealKeyDown( key )
End

'How many times a key has gone down since the last update.
'```
'If KeyHit( KEY_SPACE ) Then Print "Fire!"     ' Once for each press.
'```
Function KeyHit:Int( key:Int )
	If chosenInput Return chosenInput.KeyHit( key )
	Return RealKeyHit( key )
End

'Takes the next typed character, or gives 0. Editing keys give the CHAR_ codes.
Function GetChar:Int()
	If chosenInput Return chosenInput.GetChar()
	Return RealGetChar()
End

'The typed character that is so far along the queue, or 0. It stays in the queue.
Function PeekChar:Int( index:Int )
	If chosenInput Return chosenInput.PeekChar( index )
	Return RealPeekChar( index )
End

'The pointer's distance from the window's left edge.
'```
'DrawCircle MouseX(),MouseY(),5    ' A dot that follows the pointer.
'```
Function MouseX:Float()
	If chosenInput Return chosenInput.MouseX()
	Return RealTouchX( 0 )
End

'The pointer's distance from the window's top edge.
'```
'If MouseY()<40 Then DrawText "Menu",10,10
'```
Function MouseY:Float()
	If chosenInput Return chosenInput.MouseY()
	Return RealTouchY( 0 )
End

Extern

#If MONKEYC_DIALECT="cerberus"

'1 or -1 if the wheel has turned up or down since the last update, else 0.
Function MouseZ:Float()="org.monkeyc.lib.mojo.Input.mouseZ"

'Moves the pointer within the window.
Function SetMousePos:Void( x:Float,y:Float )="org.monkeyc.lib.mojo.Input.moveMouse"

'The text on the clipboard, or "".
Function GetClipboard:String()="org.monkeyc.lib.mojo.Input.clipboard"

'Puts text on the clipboard.
Function SetClipboard:Void( text:String )="org.monkeyc.lib.mojo.Input.setClipboard"

#End

Public

'Forgets which keys are down, their hits, and the typed characters.
Function ResetInput:Int()
	If chosenInput chosenInput.Reset() Else ResetKeys()
End

'Shows the on-screen keyboard, in a page on a device that has one. Gives 1.
Function EnableKeyboard:Int()
	If chosenInput Return chosenInput.SetKeyboardEnabled( True )
	ShowKeyboard( True )
	Return 1
End

'Hides the on-screen keyboard. Gives 1.
Function DisableKeyboard:Int()
	If chosenInput Return chosenInput.SetKeyboardEnabled( False )
	ShowKeyboard( False )
	Return 1
End

'1 while a mouse button is down, else 0.
'```
'If MouseDown( MOUSE_RIGHT ) Then DrawLine 0,0,MouseX(),MouseY()
'```
Function MouseDown:Int( button:Int=MOUSE_LEFT )
	Return KeyDown( KEY_LMB+button )
End

'How many times a mouse button has gone down since the last update.
'```
'If MouseHit() Then Print "A click at "+MouseX()+","+MouseY()
'```
Function MouseHit:Int( button:Int=MOUSE_LEFT )
	Return KeyHit( KEY_LMB+button )
End

'The x of a finger. Finger 0 is the mouse.
Function TouchX:Float( index:Int=0 )
	If chosenInput Return chosenInput.TouchX( index )
	Return RealTouchX( index )
End

'The y of a finger. Finger 0 is the mouse.
Function TouchY:Float( index:Int=0 )
	If chosenInput Return chosenInput.TouchY( index )
	Return RealTouchY( index )
End

'1 while a finger is down, else 0. Finger 0 is the left mouse button.
'```
'If TouchDown() Then DrawCircle TouchX(),TouchY(),30
'```
Function TouchDown:Int( index:Int=0 )
	Return KeyDown( KEY_TOUCH0+index )
End

'How many times a finger has gone down since the last update.
Function TouchHit:Int( index:Int=0 )
	Return KeyHit( KEY_TOUCH0+index )
End

'How many gamepads there are, up to 4: now, or as of the last update.
Function CountJoysticks:Int( update:Bool=True )
	If chosenInput Return chosenInput.CountJoysticks( update )
	Return CountPads( update )
End

'The left (0) or right (1) stick, from -1 at the left to 1 at the right.
Function JoyX:Float( index:Int=0,unit:Int=0 )
	If chosenInput Return chosenInput.JoyX( index,unit )
	Return PadAxis( 0,index,unit )
End

'The left (0) or right (1) stick, from -1 at the bottom to 1 at the top.
Function JoyY:Float( index:Int=0,unit:Int=0 )
	If chosenInput Return chosenInput.JoyY( index,unit )
	Return PadAxis( 1,index,unit )
End

'The left (0) or right (1) trigger, from 0 to 1.
Function JoyZ:Float( index:Int=0,unit:Int=0 )
	If chosenInput Return chosenInput.JoyZ( index,unit )
	Return PadAxis( 2,index,unit )
End

'1 while a gamepad's button is down, else 0.
Function JoyDown:Int( button:Int,unit:Int=0 )
	Return KeyDown( PadKey( button,unit ) )
End

'How many times a gamepad's button has gone down since the last update.
Function JoyHit:Int( button:Int,unit:Int=0 )
	Return KeyHit( PadKey( button,unit ) )
End

'The accelerometer's x. The desktop has none, and gives 0.
Function AccelX:Float()
	If chosenInput Return chosenInput.AccelX()
	Return 0
End

'The accelerometer's y. The desktop has none, and gives 0.
Function AccelY:Float()
	If chosenInput Return chosenInput.AccelY()
	Return 0
End

'The accelerometer's z. The desktop has none, and gives 0.
Function AccelZ:Float()
	If chosenInput Return chosenInput.AccelZ()
	Return 0
End

Private

Function PadKey:Int( button:Int,unit:Int )
	If unit<0 Or unit>3 Return 0
	Return KEY_JOY0+unit*(KEY_JOY1-KEY_JOY0)+button
End
