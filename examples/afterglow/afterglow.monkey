'Afterglow: break the wall before the sun goes down.
'Steer with the mouse, the arrow keys or a gamepad. Until you do, the game plays itself.
#GLFW_APP_LABEL="Afterglow"
#GLFW_APP_PUBLISHER="monkeyc"
#GLFW_WINDOW_TITLE="Afterglow"
#GLFW_WINDOW_WIDTH=800
#GLFW_WINDOW_HEIGHT=500
Strict

Import mojo
Import scenery
Import sparks

Const COLUMNS:=14,ROWS:=6
Const BRICK_WIDTH:=52,BRICK_HEIGHT:=20
Const WALL_LEFT:=(WIDTH-COLUMNS*BRICK_WIDTH)/2,WALL_TOP:=64
Const BAT_Y:=HEIGHT-36,BAT_REACH:=52.0,BAT_SPEED:=9.0
Const LIVES:=3

Global ROW_COLORS:=[$ff4f8b,$ff7a59,$ffc857,$5ff2b8,$4cc9f0,$9d7bff]

Class Afterglow Extends App
	Field bricks:Bool[COLUMNS*ROWS]
	Field bricksLeft:Int
	Field sparks:=New Sparks
	Field bat:Float=WIDTH/2,lastMouseX:Float
	Field x:Float,y:Float,dx:Float,dy:Float,speed:Float
	Field score:Int,best:Int,lives:Int,ticks:Int
	Field playing:Bool
	Field chime:Sound,channel:Int

	Method OnCreate:Int()
		SetUpdateRate 60
		MakeScenery
		chime=LoadSound( "chime.wav" )
		best=Int( LoadState() )
		Start False
		Return 0
	End

	Method OnUpdate:Int()
		If KeyHit( KEY_ESCAPE ) OnClose
		ticks+=1
		Steer
		'Small steps keep a fast ball from passing through a brick.
		For Local part:=0 Until 4
			MoveBall speed/4
		Next
		sparks.Update
		Return 0
	End

	Method OnRender:Int()
		DrawScenery ticks
		For Local i:=0 Until bricks.Length
			If bricks[i] DrawBrick i Mod COLUMNS,i/COLUMNS
		Next
		DrawGlow bat,BAT_Y+4,BAT_REACH*2,26,$4cc9f0,.8
		Tint $e8fbff,1
		DrawRect bat-BAT_REACH,BAT_Y,BAT_REACH*2,8
		sparks.Draw
		DrawGlow x,y,44,44,$ffe9b0,1
		Tint $ffffff,1
		DrawCircle x,y,6

		Scale 2,2
		DrawText "SCORE "+score,WALL_LEFT/2,9
		DrawText "BEST "+best,(WIDTH-WALL_LEFT)/2,9,1
		If playing
			DrawText "BALLS "+lives,WIDTH/4,9,.5
		Else
			DrawText "A F T E R G L O W",WIDTH/4,9,.5
			Scale .5,.5
			DrawText "click, or press space, to play",WIDTH/2,HEIGHT-18,.5
		End
		Return 0
	End

	Method OnClose:Int()
		KeepBest
		Return Super.OnClose()
	End

	Method Start:Void( byPlayer:Bool )
		KeepBest
		playing=byPlayer
		score=0
		lives=LIVES
		speed=9
		If playing speed=6
		BuildWall
	End

	Method KeepBest:Void()
		If Not playing Or score<=best Return
		best=score
		SaveState best
	End

	Method BuildWall:Void()
		For Local i:=0 Until bricks.Length
			bricks[i]=True
		Next
		bricksLeft=bricks.Length
		Serve
	End

	Method Serve:Void()
		x=bat
		y=BAT_Y-8
		Aim Rnd( -.6,.6 )
	End

	'Sends the ball upwards, leaning from -1 (far left) to 1 (far right).
	Method Aim:Void( lean:Float )
		dx=Sin( lean*60 )
		dy=-Cos( lean*60 )
	End

	Method Steer:Void()
		If playing
			If MouseX()<>lastMouseX bat=MouseX()
			lastMouseX=MouseX()
			bat+=(KeyDown( KEY_RIGHT )-KeyDown( KEY_LEFT )+JoyX())*BAT_SPEED
		Else
			bat+=(x+Sin( ticks*3 )*36-bat)*.4
			If MouseHit() Or KeyHit( KEY_SPACE ) Or JoyHit( JOY_A ) Start True
		End
		bat=Clamp( bat,BAT_REACH,WIDTH-BAT_REACH )
	End

	Method MoveBall:Void( distance:Float )
		x+=dx*distance
		If (x<6 And dx<0) Or (x>WIDTH-6 And dx>0) Or BreakBrick() dx=-dx
		y+=dy*distance
		If (y<6 And dy<0) Or BreakBrick() dy=-dy
		sparks.Trail x,y

		If dy>0 And Abs( y-BAT_Y )<6 And Abs( x-bat )<BAT_REACH+6
			Aim( (x-bat)/BAT_REACH )
			Ring .5
		Else If y>HEIGHT+60
			lives-=1
			If lives=0 Start False Else Serve
		Else If bricksLeft=0
			speed+=1
			BuildWall
		End
	End

	'Breaks the brick that the ball is in, if there is one.
	Method BreakBrick:Bool()
		Local column:=Int( Floor( (x-WALL_LEFT)/BRICK_WIDTH ) ),row:=Int( Floor( (y-WALL_TOP)/BRICK_HEIGHT ) )
		If column<0 Or column>=COLUMNS Or row<0 Or row>=ROWS Or Not bricks[row*COLUMNS+column] Return False
		bricks[row*COLUMNS+column]=False
		bricksLeft-=1
		score+=(ROWS-row)*10
		sparks.Burst x,y,ROW_COLORS[row]
		Ring Pow( 2,(ROWS-1-row)/5.0 )
		Return True
	End

	Method Ring:Void( pitch:Float )
		If Not playing Return
		channel=(channel+1) Mod 8
		SetChannelRate channel,pitch
		SetChannelPan channel,x*2/WIDTH-1
		PlaySound chime,channel
	End

	Method DrawBrick:Void( column:Int,row:Int )
		Local left:=WALL_LEFT+column*BRICK_WIDTH+2,top:=WALL_TOP+row*BRICK_HEIGHT+2
		DrawGlow left+24,top+8,56,26,ROW_COLORS[row],.3
		Tint ROW_COLORS[row],.85
		DrawRect left,top,BRICK_WIDTH-4,BRICK_HEIGHT-4
		Tint $ffffff,.4
		DrawRect left,top,BRICK_WIDTH-4,2
	End
End

Function Main:Int()
	New Afterglow
	Return 0
End
