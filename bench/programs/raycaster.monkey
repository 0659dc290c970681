' A first-person maze: casts a ray for each column and paints textured walls into an array of pixels.
Strict

Class Hit
	Field distance:Float,along:Float,shaded:Bool
	Method New(distance:Float,along:Float,shaded:Bool)
		Self.distance=distance
		Self.along=along
		Self.shaded=shaded
	End
End

Class Game
	Field width:Int=320,height:Int=200
	Field map:Int[32*32],texture:Int[64*64],pixels:Int[]
	Field px:Float=16.5,py:Float=16.5,angle:Float

	Method New()
		pixels=New Int[width*height]
		For Local i:Int=0 Until map.Length()
			If i Mod 32=0 Or i Mod 32=31 Or i<32 Or i>=31*32 Or Rnd(10)<1 Then map[i]=1
		Next
		map[16*32+16]=0
		For Local i:Int=0 Until texture.Length()
			texture[i]=Rgb(Rnd(256),i Mod 64*4,i/64*4)
		Next
	End

	Function Rgb:Int(r:Int,g:Int,b:Int)
		Return $ff000000|(r Shl 16)|(g Shl 8)|b
	End

	Method Cast:Hit(direction:Float)
		Local dx:Float=Cos(direction)*0.05,dy:Float=Sin(direction)*0.05
		Local x:Float=px,y:Float=py,distance:Float=0
		Repeat
			distance+=0.05
			x+=dx
			If map[Int(y)*32+Int(x)] Then Return New Hit(distance,y-Floor(y),True)
			y+=dy
			If map[Int(y)*32+Int(x)] Then Return New Hit(distance,x-Floor(x),False)
		Forever
	End

	Method Render:Void()
		For Local x:Int=0 Until width
			Local offset:Float=(x-width/2)*0.1875
			Local hit:Hit=Cast(angle+offset)
			Local size:Int=height/(hit.distance*Cos(offset))
			Local top:Int=(height-size)/2
			Local light:Float=Clamp(1.0-hit.distance/16.0,0.1,1.0)
			If hit.shaded Then light*=0.75
			For Local y:Int=0 Until height
				If y<top Or y>=top+size
					pixels[y*width+x]=Rgb(40,40,y)
				Else
					Local c:Int=texture[(y-top)*64/size*64+Int(hit.along*63)]
					pixels[y*width+x]=Rgb(((c Shr 16)&255)*light,((c Shr 8)&255)*light,(c&255)*light)
				End
			Next
		Next
	End

	Method Update:Void()
		Local x:Float=px+Cos(angle)*0.1,y:Float=py+Sin(angle)*0.1
		If map[Int(y)*32+Int(x)]
			angle=(angle+17) Mod 360
		Else
			px=x
			py=y
		End
	End
End

Function Main:Int()
	Local game:Game=New Game,sum:Int=0
	For Local frame:Int=1 To 1500
		game.Update()
		game.Render()
		For Local i:Int=0 Until game.pixels.Length() Step 97
			sum=sum*31+game.pixels[i]
		Next
	Next
	Print "checksum "+sum
	Return 0
End
