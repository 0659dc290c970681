'A source of input that the program feeds itself, as for a replay. It gets no events from the window.

Friend mojo.input

Private

Import mojo.keycodes
Import brl.gametarget

Extern Private

Function RealKeyDown:Int( key:Int )="org.monkeyc.lib.mojo.Input.keyDown"
Function CountPads:Int( refresh:Bool )="org.monkeyc.lib.mojo.Pads.count"
Function PadAxis:Float( axis:Int,side:Int,unit:Int )="org.monkeyc.lib.mojo.Pads.axis"

Private

Const KEYS:=512,FINGERS:=32,MOST_CHARS:=32

Global chosenInput:InputDevice

Public

'Has mojo.input read from a device. Null restores the window's input.
Function SetInputDevice:Int( device:InputDevice )
	chosenInput=device
End

'Keeps the state that its events describe. The events are the constants of BBGameEvent.
Class InputDevice
	'Forgets which keys are down, their hits, and the typed characters.
	Method Reset:Void()
		_down=New Bool[KEYS]
		_hits=New Int[KEYS]
		_chars.Clear()
	End

	'Would show or hide an on-screen keyboard. Gives 1.
	Method SetKeyboardEnabled:Int( enabled:Bool )
		Return 1
	End

	'Whether a key is down.
	Method KeyDown:Bool( key:Int )
		Return key>0 And key<KEYS And _down[key]
	End

	'How many times a key has gone down since EndUpdate.
	Method KeyHit:Int( key:Int )
		If key>0 And key<KEYS Return _hits[key]
	End

	'Takes the next typed character, or gives 0.
	Method GetChar:Int()
		If Not _chars.IsEmpty() Return _chars.PopFirst()
	End

	'The typed character that is so far along the queue, or 0.
	Method PeekChar:Int( index:Int )
		If index>=0 And index<_chars.Length Return _chars.Get( index )
	End

	'The pointer's x, which is that of finger 0.
	Method MouseX:Float()
		Return _x[0]
	End

	'The pointer's y, which is that of finger 0.
	Method MouseY:Float()
		Return _y[0]
	End

	'A finger's x.
	Method TouchX:Float( index:Int )
		If index>=0 And index<FINGERS Return _x[index]
	End

	'A finger's y.
	Method TouchY:Float( index:Int )
		If index>=0 And index<FINGERS Return _y[index]
	End

	'The x of the last MotionEvent.
	Method AccelX:Float()
		Return _motion[0]
	End

	'The y of the last MotionEvent.
	Method AccelY:Float()
		Return _motion[1]
	End

	'The z of the last MotionEvent.
	Method AccelZ:Float()
		Return _motion[2]
	End

	'How many real gamepads there are.
	Method CountJoysticks:Int( update:Bool )
		Return CountPads( update )
	End

	'A real gamepad's stick, from left to right.
	Method JoyX:Float( index:Int,unit:Int )
		Return PadAxis( 0,index,unit )
	End

	'A real gamepad's stick, from bottom to top.
	Method JoyY:Float( index:Int,unit:Int )
		Return PadAxis( 1,index,unit )
	End

	'A real gamepad's trigger.
	Method JoyZ:Float( index:Int,unit:Int )
		Return PadAxis( 2,index,unit )
	End

	'Presses or releases a key, or types a character. The left mouse button and finger 0 act as one.
	Method KeyEvent:Void( event:Int,data:Int )
		If event=BBGameEvent.KeyChar
			If _chars.Length<MOST_CHARS _chars.PushLast( data )
		Else If event=BBGameEvent.KeyDown Or event=BBGameEvent.KeyUp
			SetKey( data,event=BBGameEvent.KeyDown )
		End
	End

	'Moves the pointer, and perhaps presses or releases the button numbered data.
	Method MouseEvent:Void( event:Int,data:Int,x:Float,y:Float )
		If event<>BBGameEvent.MouseMove SetKey( KEY_LMB+data,event=BBGameEvent.MouseDown )
		_x[0]=x
		_y[0]=y
	End

	'Moves the finger numbered data, and perhaps puts it down or lifts it.
	Method TouchEvent:Void( event:Int,data:Int,x:Float,y:Float )
		If data<0 Or data>=FINGERS Return
		If event<>BBGameEvent.TouchMove SetKey( KEY_TOUCH0+data,event=BBGameEvent.TouchDown )
		_x[data]=x
		_y[data]=y
	End

	'Sets the accelerometer.
	Method MotionEvent:Void( event:Int,data:Int,x:Float,y:Float,z:Float )
		_motion=[x,y,z]
	End

	'Call it before an update. It copies the buttons of the real gamepads.
	Method BeginUpdate:Void()
		For Local key:=KEY_JOY0 Until KEY_TOUCH0
			SetKey( key,RealKeyDown( key )<>0 )
		Next
	End

	'Call it after an update. It forgets the hits and the typed characters.
	Method EndUpdate:Void()
		_hits=New Int[KEYS]
		_chars.Clear()
	End

	Private

	Field _down:=New Bool[KEYS],_hits:=New Int[KEYS]
	Field _chars:=New IntDeque
	Field _x:=New Float[FINGERS],_y:=New Float[FINGERS],_motion:=New Float[3]

	Method SetKey:Void( key:Int,down:Bool )
		If key<=0 Or key>=KEYS Or _down[key]=down Return
		_down[key]=down
		If down _hits[key]+=1
		If key=KEY_LMB SetKey( KEY_TOUCH0,down )
		If key=KEY_TOUCH0 SetKey( KEY_LMB,down )
	End
End
