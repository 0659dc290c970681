' The update loop of a shoot-'em-up: Global Lists of bullets, aliens and sparks, which are removed inside EachIn.

Global screenwidth:Int=640,screenheight:Int=480
Global bullets:List<Bullet> =New List<Bullet>
Global aliens:List<Alien> =New List<Alien>
Global sparks:List<Spark> =New List<Spark>
Global score:Int

Function Overlap:Bool( x1:Float,y1:Float,r1:Float,x2:Float,y2:Float,r2:Float )
	Local dx:=x1-x2,dy:=y1-y2
	Return dx*dx+dy*dy<(r1+r2)*(r1+r2)
End

Class Spark
	Field x:Float,y:Float,dx:Float,dy:Float
	Field time:Int=40

	Method New( x:Float,y:Float )
		Self.x=x
		Self.y=y
		dx=Rnd( 4 )-2
		dy=Rnd( 4 )-2
	End

	Method Update()
		x+=dx
		y+=dy
		time-=1
		If time=0 Or y>screenheight Then sparks.Remove Self
	End
End

Class Alien
	Field x:Float,y:Float,dx:Float
	Field radius:Float=10
	Field health:Int=3

	Method New()
		x=Rnd( screenwidth )
		dx=Rnd( 2 )-1
	End

	Method Update()
		x+=dx
		y+=0.5
		If x<0 Or x>screenwidth Then dx=-dx
	End
End

Class Bullet
	Field x:Float,y:Float,dx:Float
	Field radius:Float=2,speed:Float=5
	Field deleteme:Bool

	Method New( x:Float )
		Self.x=x
		y=screenheight
		dx=Rnd( 2 )-1
	End

	Method Update()
		x+=dx
		y-=speed
		If y<0 Then deleteme=True
		For Local alien:=Eachin aliens
			If Overlap( x,y,radius,alien.x,alien.y,alien.radius )
				alien.health-=1
				deleteme=True
				For Local i:=1 To 5
					sparks.AddLast New Spark( x,y )
				Next
				Exit
			End
		Next
	End
End

Function Main()
	For Local frame:=1 To 40000
		If frame Mod 2=0 Then aliens.AddLast New Alien
		bullets.AddLast New Bullet( frame*3 Mod screenwidth )
		bullets.AddLast New Bullet( Rnd( screenwidth ) )
		For Local bullet:=Eachin bullets
			bullet.Update
		Next
		For Local bullet:=Eachin bullets
			If bullet.deleteme Then bullets.Remove bullet
		Next
		For Local alien:=Eachin aliens
			alien.Update
			If alien.health<=0 Then score+=10
			If alien.health<=0 Or alien.y>screenheight Then aliens.Remove alien
		Next
		For Local spark:=Eachin sparks
			spark.Update
		Next
	Next
	Print "score "+score
	Print "left "+bullets.Count()+" "+aliens.Count()+" "+sparks.Count()
End
