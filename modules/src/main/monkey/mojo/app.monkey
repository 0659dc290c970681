'A game's life cycle, its window, the time and its saved state.

Private

Import mojo.data

Extern Private

Interface Callbacks="org.monkeyc.lib.mojo.Callbacks"
	Method Create:Void()="create"
	Method Update:Void()="update"
	Method Render:Void()="render"
	Method Suspend:Void()="suspend"
	Method Resume:Void()="resume"
	Method Resize:Void()="resize"
	Method Close:Void()="close"
	Method Drop:Void( path:String )="drop"
End

Function Register:Void( callbacks:Callbacks )="org.monkeyc.lib.mojo.Game.register"
Function ReadText:String( path:String )="org.monkeyc.lib.mojo.Storage.readText"
Function DesktopSize:Int[]()="org.monkeyc.lib.platform.window.Display.desktopMode"
Function MonitorSizes:Int[]()="org.monkeyc.lib.platform.window.Display.modes"
Function SetMouseVisible:Void( visible:Bool )="org.monkeyc.lib.platform.window.NativeWindow.setMouseVisible"
Function FillDate:Void( date:Int[] )="org.monkeyc.lib.mojo.Clock.date"
Function SetIcon:Void( path:String )="org.monkeyc.lib.mojo.Window.setIcon"

Private

'Stands between the game loop and the App, so that App gains no members that a game's own could clash with.
'```
'Import mojo
'
'Class Game Extends App
'    Field x:Float
'
'    Method OnCreate()
'        SetUpdateRate 60
'    End
'
'    Method OnUpdate()
'        x+=1
'    End
'
'    Method OnRender()
'        Cls
'        DrawCircle x,240,20
'    End
'End
'
'Function Main()
'    New Game
'End
'```
Class AppCallbacks Implements Callbacks
	Field game:App

	Method New( game:App )
		Self.game=game
	End

	Method Create:Void()
		game.OnCreate()
	End

	Method Update:Void()
		game.OnUpdate()
	End

	Method Render:Void()
		game.OnRender()
	End

	Method Suspend:Void()
		game.OnSuspend()
	End

	Method Resume:Void()
		game.OnResume()
	End

	Method Resize:Void()
		game.OnResize()
	End

	Method Close:Void()
		game.OnClose()
	End

	Method Drop:Void( path:String )
#If MONKEYC_DIALECT="cerberus"
		game.OnFileDrop( path )
#End
	End
End

Public

'A game. Extend it and make one instance; the window opens when Main has returned.
Class App
	'Registers this as the program's one App.
	Method New()
		Register( New AppCallbacks( Self ) )
	End

	'Called once, when graphics, sound and input have become usable.
	Method OnCreate:Int()
	End

	'Called at the update rate, to read input and move the game on.
	Method OnUpdate:Int()
	End

	'Called to draw each frame. The first call comes before the first update.
	Method OnRender:Int()
	End

	'Never called on the desktop, where loading is done by the time that it returns.
	Method OnLoading:Int()
	End

	'Called when the window is minimised or loses focus. Updates and sound stop.
	Method OnSuspend:Int()
	End

	'Called when a suspended game goes on.
	Method OnResume:Int()
	End

	'Called after the user has changed the window's size.
	Method OnResize:Int()
	End

	'Called for the window's close button. Ends the game unless overridden.
	Method OnClose:Int()
		EndApp()
	End

	'Stands for a phone's back button. Calls OnClose unless overridden.
	Method OnBack:Int()
		OnClose()
	End

#If MONKEYC_DIALECT="cerberus"
	'Called for each file or folder that is dropped on the window.
	Method OnFileDrop:Int( path:String )
	End
#End
End

'A size of the screen, in pixels.
Class DisplayMode
	'Makes a mode of the given size.
	Method New( width:Int,height:Int )
		_width=width
		_height=height
	End

	'The width in pixels.
	Method Width:Int() Property
		Return _width
	End

	'The height in pixels.
	Method Height:Int() Property
		Return _height
	End

	Private

	Field _width:Int,_height:Int
End

'Each size that the primary monitor offers, once.
Function DisplayModes:DisplayMode[]()
	Local sizes:=MonitorSizes()
	Local modes:=New DisplayMode[sizes.Length/2]
	For Local i:=0 Until modes.Length
		modes[i]=New DisplayMode( sizes[i*2],sizes[i*2+1] )
	Next
	Return modes
End

'The size of the primary monitor.
Function DesktopMode:DisplayMode()
	Local size:=DesktopSize()
	Return New DisplayMode( size[0],size[1] )
End

'The local year, month (1-12), day (1-31), hour, minute, second and millisecond.
Function GetDate:Int[]()
	Local date:=New Int[7]
	FillDate( date )
	Return date
End

'Stores as much of the date as the array has room for.
Function GetDate:Void( date:Int[] )
	FillDate( date )
End

'The text of a data file, or "" if there is none. Reads UTF-8, UTF-16 with a byte-order mark, and Windows-1252.
'```
'For Local row:=Eachin LoadString( "level1.txt" ).Split( "~n" )
'    Print row
'Next
'```
Function LoadString:String( path:String )
	Return ReadText( FixDataPath( path ) )
End

'Shows the mouse pointer over the window.
Function ShowMouse:Void()
	SetMouseVisible( True )
End

'Hides the mouse pointer while it is over the window.
Function HideMouse:Void()
	SetMouseVisible( False )
End

Extern

'Asks for so many updates a second. At 0, the initial rate, there is one update for each frame.
'```
'SetUpdateRate 60    ' In OnCreate. OnUpdate then runs 60 times a second.
'```
Function SetUpdateRate:Void( hertz:Int )="org.monkeyc.lib.mojo.Game.setUpdateRate"

'The rate last given to SetUpdateRate.
Function UpdateRate:Int()="org.monkeyc.lib.mojo.Game.updateRate"

'Waits for so many refreshes of the screen between frames. 0 turns vsync off.
Function SetSwapInterval:Void( interval:Int )="org.monkeyc.lib.platform.window.NativeWindow.setSwapInterval"

'The milliseconds since about the start of the program.
'```
'' Blink once a second.
'If Millisecs() Mod 1000<500 Then DrawText "Press Space",10,10
'```
Function Millisecs:Int()="org.monkeyc.lib.mojo.Clock.millisecs"

'The width of the window in pixels.
'```
'DrawCircle DeviceWidth()/2,DeviceHeight()/2,20    ' In the middle of the window.
'```
Function DeviceWidth:Int()="org.monkeyc.lib.mojo.Window.width"

'The height of the window in pixels.
'```
'DrawRect 0,DeviceHeight()-40,DeviceWidth(),40     ' A floor along the bottom edge.
'```
Function DeviceHeight:Int()="org.monkeyc.lib.mojo.Window.height"

'Resizes and restyles the window. Flags: 1 full screen, 2 resizable, 4 decorated, 8 on top, 64 second monitor.
Function SetDeviceWindow:Void( width:Int,height:Int,flags:Int )="org.monkeyc.lib.mojo.Window.configure"

'The string that this game last saved, or "".
Function LoadState:String()="org.monkeyc.lib.platform.storage.SavedState.load"

'Keeps one string for this game's later runs.
'```
'Local score:=120
'If score>Int( LoadState() ) Then SaveState score
'```
Function SaveState:Void( state:String )="org.monkeyc.lib.platform.storage.SavedState.save"

'Opens a link in the user's browser.
Function OpenUrl:Void( url:String )="org.monkeyc.lib.mojo.Game.openUrl"

'Ends the program at once, with status 0.
Function EndApp:Void()="org.monkeyc.lib.mojo.Game.end"

#If MONKEYC_DIALECT="cerberus"

'The width of the window in the desktop's units, which here are always the game's pixels.
Function DeviceWindowWidth:Int()="org.monkeyc.lib.mojo.Window.width"

'The height of the window in the desktop's units, which here are always the game's pixels.
Function DeviceWindowHeight:Int()="org.monkeyc.lib.mojo.Window.height"

'Moves the top left corner of the window's contents.
Function SetDeviceWindowPosition:Void( x:Int,y:Int )="org.monkeyc.lib.mojo.Window.setPosition"

'Resizes the window and keeps its style.
Function SetDeviceWindowSize:Void( width:Int,height:Int )="org.monkeyc.lib.mojo.Window.setSize"

'Limits the sizes that the user can give the window. -1 means no limit.
Function SetDeviceWindowSizeLimits:Void( minWidth:Int,minHeight:Int,maxWidth:Int,maxHeight:Int )="org.monkeyc.lib.mojo.Window.setSizeLimits"

'Changes the window's title.
Function SetDeviceWindowTitle:Void( title:String )="org.monkeyc.lib.mojo.Window.setTitle"

Public

'Makes an image file the window's icon.
Function SetDeviceWindowIcon:Void( path:String )
	SetIcon( FixDataPath( path ) )
End

#End
