' A shoot-em-up without the drawing: things live in Global lists, and are removed by value during EachIn.

Global bullets:=New List<Bullet>
Global sparks:=New List<Spark>
Global aliens:=New Stack<Alien>
Global score

Class Spark
	Field x#,y#,dx#,dy#,life

	Method New( x#,y# )
		Self.x=x
		Self.y=y
		dx=Rnd( -2,2 )
		dy=Rnd( -2,2 )
		life=Rnd( 10,200 )
		sparks.AddLast Self
	End

	Method Update()
		x+=dx
		y+=dy
		dy+=0.03
		life-=1
		If life<0 Or y>480 Then sparks.Remove Self
	End
End

Class Bullet
	Field x#,y#,dx#,delete?
End

Class Alien
	Field x#,y#,health=3
End

Function Shoot( x# )
	Local b:=New Bullet
	b.x=x
	b.y=480
	b.dx=Rnd( -3,3 )
	bullets.AddLast b
End

Function Collide( b:Bullet )
	For Local a:=Eachin aliens
		If Abs( a.x-b.x )<8 And Abs( a.y-b.y )<8
			b.delete=True
			a.health-=1
			For Local i=1 To 60
				New Spark( b.x,b.y )
			Next
			If a.health=0
				aliens.RemoveEach a
				score+=10
			End
			Exit
		End
	Next
End

Function Main()
	Local drawn
	For Local frame=1 To 4000
		While aliens.Length<30
			Local a:=New Alien
			a.x=Rnd( 0,640 )
			a.y=Rnd( 0,200 )
			aliens.Push a
		Wend
		For Local i=1 To 4
			Shoot Rnd( 0,640 )
		Next
		For Local b:=Eachin bullets
			b.x+=b.dx
			b.y-=5
			If b.y<0 Or b.x<0 Or b.x>640 Then b.delete=True Else Collide b
			If b.delete=True Then bullets.Remove b
		Next
		For Local s:=Eachin sparks
			s.Update
		Next
		For Local s:=Eachin sparks
			If s.x>0 And s.x<640 Then drawn+=1
		Next
		drawn+=bullets.Count()
	Next
	Print "score "+score+", drawn "+drawn+", sparks "+sparks.Count()
End
