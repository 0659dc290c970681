'A delegate gets the window and the services that an App would.
#MOJO_AUTO_SUSPEND_ENABLED=False
Import monkeytarget

Class Delegate Extends BBGameDelegate
	Method StartGame:Void()
		Local game:=BBGame.Game()
		game.SetUpdateRate 60
		game.SetSwapInterval 0
		game.SetKeyboardEnabled True
		game.SetMouseVisible False
		game.OpenUrl ""
		game.SetDeviceWindow 120,90,4
		Print "window "+game.GetDeviceWidth()+"x"+game.GetDeviceHeight()
		game.SaveState "kept"
		Print game.LoadState()+" ["+game.LoadString( "absent.txt" )+"]"
		Local path:=game.PathToFilePath( "monkey://internal/a.txt" )
		Print "real path "+Int( path.EndsWith( "/internal/a.txt" ) And Not path.Contains( "monkey:" ) )
		Local date:=[0]
		game.GetDate date
		Print "time "+Int( date[0]>=2020 And game.Millisecs()>0 )
		Print "screen "+Int( game.GetDesktopMode().height>0 And game.GetDisplayModes()[0].width>0 )
		Print "a pad after the last "+Int( game.PollJoystick( game.CountJoysticks( True ),[],[],[],[] ) )

		'A delegate need not override what it has no use for.
		TouchEvent BBGameEvent.TouchDown,0,0,0
		MotionEvent BBGameEvent.MotionMove,0,0,0,0
		DiscardGraphics
	End

	Method RenderGame:Void()
		Print "render"
	End

	Method UpdateGame:Void()
		Print "update"
		Error ""
	End
End

Function Main()
	BBGame.Game().SetDelegate New Delegate
	Print "Main ends"
End
