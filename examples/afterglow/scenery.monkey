'The sky, the sun and the ground, all drawn by code.
Strict

Import mojo

Const WIDTH:=800,HEIGHT:=500

Function MakeScenery:Void()
	Local pixels:Int[GLOW_SIZE*GLOW_SIZE]
	For Local i:=0 Until pixels.Length
		Local x:=((i Mod GLOW_SIZE)+.5)*2/GLOW_SIZE-1,y:=(i/GLOW_SIZE+.5)*2/GLOW_SIZE-1
		Local strength:=Max( 0.0,1-Sqrt( x*x+y*y ) )
		pixels[i]=Int( strength*strength*255 ) Shl 24 | $ffffff
	Next
	glow=CreateImage( GLOW_SIZE,GLOW_SIZE,1,Image.MidHandle )
	glow.WritePixels pixels,0,0,GLOW_SIZE,GLOW_SIZE
End

Function DrawScenery:Void( ticks:Int )
	For Local y:=0 Until HORIZON Step 2
		Local low:=Pow( Float( y )/HORIZON,3 )
		SetColor 10+low*150,8+low*28,34+low*76
		DrawRect 0,y,WIDTH,2
	Next
	For Local star:=0 Until 90
		Tint $ffffff,.45+.35*Sin( ticks*2+star*77 )
		DrawRect star*star*37 Mod WIDTH,star*149 Mod (HORIZON-60),1.5,1.5
	Next
	DrawSun
	DrawHills 0,64,$3a1560
	DrawHills 140,36,$1d0c3c
	DrawGround ticks
End

'Sets the colour from $RRGGBB, and the alpha.
Function Tint:Void( rgb:Int,alpha:Float )
	SetColor rgb Shr 16 & 255,rgb Shr 8 & 255,rgb & 255
	SetAlpha alpha
End

Function DrawGlow:Void( x:Float,y:Float,radiusX:Float,radiusY:Float,rgb:Int,alpha:Float )
	SetBlend AdditiveBlend
	Tint rgb,alpha
	DrawImage glow,x,y,0,radiusX*2/GLOW_SIZE,radiusY*2/GLOW_SIZE
	SetBlend AlphaBlend
End

Private

Const HORIZON:=370,SUN_RADIUS:=112,GLOW_SIZE:=64

Global glow:Image

Function DrawSun:Void()
	DrawGlow WIDTH/2,HORIZON-40,420,260,$ff5a70,.8
	SetAlpha 1
	For Local y:=-SUN_RADIUS Until 40
		'The gaps between the bands widen towards the horizon.
		If (y+SUN_RADIUS) Mod 14<(y+62)/18 Continue
		Local half:=Sqrt( SUN_RADIUS*SUN_RADIUS-y*y ),down:=(y+SUN_RADIUS)/150.0
		SetColor 255,226-down*150,110+down*20
		DrawRect WIDTH/2-half,HORIZON-40+y,half*2,1
	Next
End

Function DrawHills:Void( phase:Int,height:Float,rgb:Int )
	Tint rgb,1
	For Local x:=0 Until WIDTH Step 20
		DrawPoly( [Float( x ),HORIZON,x,HORIZON-Hill( x,phase )*height,x+20,HORIZON-Hill( x+20,phase )*height,x+20,HORIZON] )
	Next
End

'Hills are lowest in front of the sun.
Function Hill:Float( x:Int,phase:Int )
	Return Abs( x*2.0/WIDTH-1 )*(1+.4*Sin( x*2.3+phase )+.2*Sin( x*7.1+phase*3 ))
End

Function DrawGround:Void( ticks:Int )
	Tint $0d0724,1
	DrawRect 0,HORIZON,WIDTH,HEIGHT-HORIZON
	DrawGlow WIDTH/2,HORIZON,460,90,$ff4f8b,.45
	Tint $c04fff,.4
	For Local line:=-20 To 20
		DrawLine WIDTH/2+line*24,HORIZON,WIDTH/2+line*130,HEIGHT
	Next
	For Local line:=0 Until 8
		Local y:=HORIZON+Pow( (line+(ticks Mod 40)/40.0)/8,2 )*(HEIGHT-HORIZON)
		DrawLine 0,y,WIDTH,y
	Next
End
