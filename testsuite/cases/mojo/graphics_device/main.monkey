'mojo.graphics draws through the device that the program sets, and Super reaches the window.
Import mojo
Import mojo.graphicsdevice
Import mojo.driver

Extern
Class NativeSurface Extends Surface="gxtkSurface"
End
Public

Class Sheet Extends NativeSurface
	Method Width() Property
		Return 40
	End

	Method Height() Property
		Return 10
	End

	Method Discard()
		Print "discard"
	End
End

Class Recorder Extends GraphicsDevice
	Field shift:Float

	Method LoadSurface:Surface( path:String )
		Print "load "+path
		Return New Sheet
	End

	Method SetMatrix( ix#,iy#,jx#,jy#,tx#,ty# )
		shift=tx
		Super.SetMatrix( ix,iy,jx,jy,tx+100,ty )
	End

	Method SetColor( r#,g#,b# )
		Super.SetColor( b,g,r )
	End

	Method DrawOval( x#,y#,w#,h# )
		Print "oval "+Int( x )+" "+Int( w )+" shifted by "+Int( shift )
	End

	Method DrawPoly( verts#[] )
		Print "polygon "+verts.Length
	End

	Method DrawSurface( surface:Surface,x#,y# )
		Print "whole "+Int( x )
	End

	Method DrawSurface2( surface:Surface,x#,y#,srcx,srcy,srcw,srch )
		Print "part "+srcx+" "+srcw
	End
End

Class Game Extends App
	Method OnRender()
		Local window:=GetGraphicsDevice()
		Print window.Width()+"x"+window.Height()
		SetGraphicsDevice New Recorder
		Cls
		Translate 5,0
		SetColor 255,0,0
		DrawRect 0,0,10,10
		DrawCircle 20,20,3
		DrawPoly( [0.0,0.0,1.0,0.0,0.0,1.0] )
		Print "the program sees "+Int( GetMatrix()[4] )+" and "+Int( GetColor()[0] )
		Print Pixel( 7,5 )+" "+Pixel( 107,5 )
		DrawImage LoadImage( "one.png",1,Image.MidHandle ),0,0
		Local strip:=LoadImage( "four.png",4 )
		DrawImage strip,0,0,2
		strip.Discard()

		SetGraphicsDevice window
		DrawDirectly window
		EndApp
	End

	Method DrawDirectly( device:GraphicsDevice )
		Print device.BeginRender()
		device.SetMatrix 1,0,0,1,0,0
		device.SetColor 255,255,255
		device.SetAlpha 1
		device.SetBlend AlphaBlend
		device.SetScissor 0,0,60,60
		device.Cls 0,0,0
		If Not device.LoadSurface( "monkey://data/absent.png" ) Print "absent"
		Local green:=device.CreateSurface( 1,1 )
		device.WritePixels2 green,[$ff00ff00],0,0,1,1,0,1
		Print green.Width+" "+green.Height+" "+green.Loaded
		device.DrawSurface green,1,1
		device.DrawSurface2 green,3,1,0,0,1,1
		device.DrawPoly2( [10.0,0.0,0.0,0.0,20.0,0.0,1.0,0.0,10.0,10.0,0.0,1.0],green,0,0 )
		device.DrawPoint 5,1
		device.DrawLine 0,20,20,20
		device.DrawRect 50,0,50,10
		device.EndRender()
		Print Pixel( 1,1 )+" "+Pixel( 3,1 )+" "+Pixel( 12,2 )+" "+Pixel( 5,1 )+" "+Pixel( 9,20 )+" "+Pixel( 70,5 )
		green.Discard()
	End
End

Function Pixel:Int( x:Int,y:Int )
	Local pixel:Int[1]
	ReadPixels pixel,x,y,1,1
	Return pixel[0] & $ffffff
End

Function Main()
	New Game
End
