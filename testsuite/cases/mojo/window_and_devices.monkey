'A size of 0 holds the window back until the game asks for one; devices that are absent read as at rest.
#GLFW_WINDOW_WIDTH=0
#MOJO_AUTO_SUSPEND_ENABLED="false"
Import mojo

Class Game Extends App
	Field dot:Image,frames

	Method OnCreate()
		Print "before: "+DeviceWidth()+"x"+DeviceHeight()
		SetDeviceWindow 100,80,4
		Print "after: "+DeviceWidth()+"x"+DeviceHeight()
		dot=CreateImage( 1,1 )
		dot.WritePixels( [$ff00ff00],0,0,1,1 )
		SetSwapInterval 0
		HideMouse
		ShowMouse
		OpenUrl ""

		Local desktop:=DesktopMode(),listed:=0
		For Local mode:=Eachin DisplayModes()
			If mode.Width=desktop.Width And mode.Height=desktop.Height listed+=1
		Next
		Print "times that the desktop's size is listed: "+listed
		Local made:=New DisplayMode( 3,4 )
		Print "mode "+made.Width+"x"+made.Height

		Local date:=GetDate(),start:=[0,0]
		GetDate start
		Print "date parts "+date.Length+", plausible "+Int( date[0]>=2020 And start[1]>=1 And start[1]<=12 And date[6]<1000 )
		Print "defaults "+OnLoading()+OnSuspend()+OnResume()+Super.OnResize()

		Print "keyboards "+EnableKeyboard()+" "+DisableKeyboard()
		Print "tilt "+AccelX()+" "+AccelY()+" "+AccelZ()
		Print "second finger "+TouchX( 1 )+" "+TouchY( 1 )
		Print "no fifth pad "+JoyX( 0,4 )+" "+JoyY( 1,4 )+" "+JoyZ( 2,-1 )+" "+JoyDown( JOY_A,4 )+" "+Int( CountJoysticks()>4 )
	End

	Method OnUpdate()
		SetDeviceWindow 300,200,6
	End

	Method OnResize()
		Print "not reached: only the user's resizing is reported"
	End

	Method OnRender()
		frames+=1
		If frames<4 Return
		Cls
		DrawImage dot,290,190,0,10,10
		Probe "an older image in the larger window's corner",295,195
		EndApp
	End
End

Function Probe:Void( label:String,x:Int,y:Int )
	Local pixel:Int[1]
	ReadPixels pixel,x,y,1,1
	Print label+": "+(pixel[0] Shr 16 & 255)+" "+(pixel[0] Shr 8 & 255)+" "+(pixel[0] & 255)
End

Function Main()
	New Game
End
