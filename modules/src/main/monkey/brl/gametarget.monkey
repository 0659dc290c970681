'A window and its events, for games that draw by other means than mojo. A program has a delegate or an App, not both.

Private

Import mojo.app
Import mojo.input

Extern Private

Function RealPath:String( path:String )="org.monkeyc.lib.os.Locations.realPath"

Private

Global theGame:=New BBGame

'Turns what has changed since the last update into events.
Class DelegateApp Extends App
	Field delegate:BBGameDelegate
	Field wasDown:Bool[KEY_JOY0]
	Field x:Float,y:Float

	Method OnCreate:Int()
		delegate.StartGame()
	End

	Method OnSuspend:Int()
		delegate.SuspendGame()
	End

	Method OnResume:Int()
		delegate.ResumeGame()
	End

	Method OnRender:Int()
		delegate.RenderGame()
	End

	Method OnClose:Int()
		SendKey( KEY_CLOSE,True )
		SendKey( KEY_CLOSE,False )
	End

	Method OnUpdate:Int()
		Local moved:=MouseX()<>x Or MouseY()<>y
		x=MouseX()
		y=MouseY()
#If MONKEYC_DIALECT="cerberus"
		If MouseZ() moved=True
#End
		If moved SendMouse( BBGameEvent.MouseMove,-1 )
		For Local key:=1 Until wasDown.Length
			For Local hit:=0 Until KeyHit( key )
				If wasDown[key] SendKey( key,False )
				SendKey( key,True )
				wasDown[key]=True
			Next
			If wasDown[key] And Not KeyDown( key )
				SendKey( key,False )
				wasDown[key]=False
			End
		Next
		While PeekChar( 0 )
			delegate.KeyEvent( BBGameEvent.KeyChar,GetChar() )
		Wend
		delegate.UpdateGame()
	End

#If MONKEYC_DIALECT="cerberus"
	Method OnFileDrop:Int( path:String )
		delegate.FileDropEvent( path )
	End
#End

	'Each kind of release is numbered just after its press.
	Method SendKey:Void( key:Int,down:Bool )
		If key<=KEY_MMB
			SendMouse( BBGameEvent.MouseUp-down,key-KEY_LMB )
		Else
			delegate.KeyEvent( BBGameEvent.KeyUp-down,key )
		End
	End

	Method SendMouse:Void( event:Int,button:Int )
#If MONKEYC_DIALECT="cerberus"
		delegate.MouseEvent( event,button,x,y,MouseZ() )
#Else
		delegate.MouseEvent( event,button,x,y )
#End
	End
End

Function ModeOf:BBDisplayMode( mode:DisplayMode )
	Local copy:=New BBDisplayMode
	copy.width=mode.Width
	copy.height=mode.Height
	Return copy
End

Public

'A size of the screen.
Class BBDisplayMode
	'The size in pixels.
	Field width:Int,height:Int
End

'The kinds of event that a delegate is told of.
Class BBGameEvent
	'The kinds of event that KeyEvent receives.
	Const KeyDown:=1,KeyUp:=2,KeyChar:=3

	'The kinds of event that MouseEvent receives.
	Const MouseDown:=4,MouseUp:=5,MouseMove:=6

	'For TouchEvent and MotionEvent.
	Const TouchDown:=7,TouchUp:=8,TouchMove:=9,MotionMove:=10
End

'A game's callbacks. Input arrives just before each update.
Class BBGameDelegate
	'Called once, when the window has opened.
	Method StartGame:Void()
	End

	'Called when the window is minimised or loses focus.
	Method SuspendGame:Void()
	End

	'Called when a suspended game goes on.
	Method ResumeGame:Void()
	End

	'Called at the update rate.
	Method UpdateGame:Void()
	End

	'Called to draw each frame.
	Method RenderGame:Void()
	End

	'Gives a key code or a character. The close button is the key 432, and ends nothing by itself.
	Method KeyEvent:Void( event:Int,data:Int )
	End

#If MONKEYC_DIALECT="cerberus"
	'Gives a button, or -1 for a move, with the pointer's place and the wheel's turn.
	Method MouseEvent:Void( event:Int,data:Int,x:Float,y:Float,z:Float )
	End

	'Called for each file or folder that is dropped on the window.
	Method FileDropEvent:Void( path:String )
	End
#Else
	'Gives a button, or -1 for a move, with the pointer's place.
	Method MouseEvent:Void( event:Int,data:Int,x:Float,y:Float )
	End
#End

	'Never called on the desktop, which has no touch screen.
	Method TouchEvent:Void( event:Int,data:Int,x:Float,y:Float )
	End

	'Never called on the desktop, which has no accelerometer.
	Method MotionEvent:Void( event:Int,data:Int,x:Float,y:Float,z:Float )
	End

	'Never called, because the OpenGL context is never lost.
	Method DiscardGraphics:Void()
	End
End

'The services of the target. Most are those of mojo.app under other names.
Class BBGame
	'The one instance.
	Function Game:BBGame()
		Return theGame
	End

	'Chooses who gets the callbacks. The window opens when Main has returned.
	Method SetDelegate:Void( delegate:BBGameDelegate )
		If Not _app _app=New DelegateApp
		_app.delegate=delegate
	End

	'Asks for so many updates a second.
	Method SetUpdateRate:Void( hertz:Int )
		.SetUpdateRate( hertz )
	End

	'Waits for so many refreshes of the screen between frames.
	Method SetSwapInterval:Void( interval:Int )
		.SetSwapInterval( interval )
	End

	'Would show or hide an on-screen keyboard. The desktop has none.
	Method SetKeyboardEnabled:Void( enabled:Bool )
	End

	'Shows or hides the mouse pointer.
	Method SetMouseVisible:Int( visible:Bool )
		If visible ShowMouse() Else HideMouse()
	End

	'The milliseconds since about the start of the program.
	Method Millisecs:Int()
		Return .Millisecs()
	End

	'Stores as much of the date as the array has room for.
	Method GetDate:Void( date:Int[] )
		.GetDate( date )
	End

	'Keeps one string for this game's later runs.
	Method SaveState:Int( state:String )
		.SaveState( state )
	End

	'The string that this game last saved, or "".
	Method LoadState:String()
		Return .LoadState()
	End

	'The text of a data file, or "".
	Method LoadString:String( path:String )
		Return .LoadString( path )
	End

	'The file system's name for an internal or external path. Packed data has none.
	Method PathToFilePath:String( path:String )
		Return RealPath( path )
	End

	'Opens a link in the user's browser.
	Method OpenUrl:Void( url:String )
		.OpenUrl( url )
	End

	'How many gamepads there are.
	Method CountJoysticks:Int( update:Bool )
		Return .CountJoysticks( update )
	End

	'Stores a gamepad's sticks, triggers and buttons. False if there is no such pad.
	Method PollJoystick:Bool( port:Int,joyx:Float[],joyy:Float[],joyz:Float[],buttons:Bool[] )
		If port<0 Or port>=CountJoysticks( True ) Return False
		For Local side:=0 Until 2
			joyx[side]=JoyX( side,port )
			joyy[side]=JoyY( side,port )
			joyz[side]=JoyZ( side,port )
		Next
		For Local button:=0 Until buttons.Length
			buttons[button]=button<=JOY_MENU And JoyDown( button,port )
		Next
		Return True
	End

	'The width of the window in pixels.
	Method GetDeviceWidth:Int()
		Return DeviceWidth()
	End

	'The height of the window in pixels.
	Method GetDeviceHeight:Int()
		Return DeviceHeight()
	End

	'Resizes and restyles the window, with the flags of mojo's SetDeviceWindow.
	Method SetDeviceWindow:Void( width:Int,height:Int,flags:Int )
		.SetDeviceWindow( width,height,flags )
	End

	'Each size that the primary monitor offers.
	Method GetDisplayModes:BBDisplayMode[]()
		Local modes:=New Stack<BBDisplayMode>
		For Local mode:=Eachin DisplayModes()
			modes.Push( ModeOf( mode ) )
		Next
		Return modes.ToArray()
	End

	'The size of the primary monitor.
	Method GetDesktopMode:BBDisplayMode()
		Return ModeOf( DesktopMode() )
	End

	Private

	Field _app:DelegateApp
End
