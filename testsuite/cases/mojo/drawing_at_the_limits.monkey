'Values out of range are clamped or clipped, queued drawing is never lost, and arrays of 64-bit Floats work.
#JVM_DOUBLE_PRECISION_FLOATS=True
#MOJO_AUTO_SUSPEND_ENABLED=False
#MOJO_IMAGE_FILTERING_ENABLED=False
Import mojo

Class Game Extends App
	Method OnCreate()
		BeginRender
		Cls 1,2,3
		Probe "between BeginRender and EndRender",0,0
		EndRender
		Local empty:=New Image
		Print "an image that was never loaded: "+empty.Width()+"x"+empty.Height()+", frames "+empty.Frames()
		Print "flags "+CreateImage( 4,4,1,Image.MidHandle|Image.XPadding ).Flags()+", loaded "+empty.Loaded()
		Local sheet:=LoadImage( "mojo_font.png" )
		Print "the default font's file: "+sheet.Width()+"x"+sheet.Height()+", "+TextWidth( "abc" )+" "+FontHeight()
	End

	Method OnRender()
		Cls
		SetColor 300,-20,128
		SetAlpha 7
		DrawRect 0,0,4,4
		Probe "clamped",1,1
		Local state:Float[6]
		GetColor state
		Print "the colour is kept as given: "+state[0]+" "+state[1]+" "+state[2]
		SetAlpha 1

		SetColor 0,0,255
		DrawRect 10,0,4,4
		SetScissor 100,100,1,2
		GetScissor state
		Print "scissor height "+state[3]
		Cls
		SetScissor 0,0,640,480
		Probe "drawn before a scissored Cls",11,1

		Local many:Float[20000]
		For Local i:=0 Until 10000
			many[i*2]=200+Cos( i*.036 )*50
			many[i*2+1]=200+Sin( i*.036 )*50
		Next
		SetColor 0,255,0
		DrawPoly many
		Probe "a polygon of 10000 corners, first half",200,240
		Probe "second half",200,160

		For Local i:=0 Until 3000
			SetColor i/20,0,0
			DrawRect 300+i Mod 100,i/100,1,1
		Next
		Probe "first of 3000 rectangles' second row",300,1
		Probe "last",399,29

		SetColor 255,255,255
		Local image:=CreateImage( 2,1 )
		image.WritePixels( [$ffff0000,$ff00ff00,$ff0000ff],0,0,3,1 )
		DrawImage image,20,0
		image.WritePixels( [$ffffff00],0,0,1,1 )
		DrawPoly( [30.0,0,0,0, 34,0,1,0, 34,4,1,1, 30,4,0,1],image )
		image.SetHandle 1,0
		DrawImageRect image,41,0,1,0,2,1
		DrawImageRect image,50,50,1,0,1,1,90,8,2
		image.Discard
		Probe "a part that reaches past the image, less the handle",40,0
		Probe "a part turned about the handle",51,57
		Probe "drawn before the image changed",20,0
		Probe "drawn before it was discarded",31,1

		DrawRect 630,470,10,10
		Local pixels:=[1,1]
		ReadPixels pixels,639,479,2,1
		Print "the last pixel, and one beyond: "+pixels[0]+" "+(pixels[1] & $ffffff)

		SetMatrix 1,0,0,1,5,0
		For Local i:=0 Until 1000
			PushMatrix
			Translate 1,0
		Next
		For Local i:=0 Until 990
			PopMatrix
		Next
		Transform( [2.0,0,0,2,0,0] )
		GetMatrix state
		Print "matrix "+state[0]+" "+state[4]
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
