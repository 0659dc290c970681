' A pool of particles that keep their position and velocity in vectors, and replace them in each frame.

Class Vector
	Field x:Float,y:Float

	Method New( x:Float=0,y:Float=0 )
		Self.x=x
		Self.y=y
	End

	Method Add:Vector( other:Vector )
		Return New Vector( x+other.x,y+other.y )
	End

	Method Scale:Vector( factor:Float )
		Local result:=New Vector
		result.x=x*factor
		result.y=y*factor
		Return result
	End
End

Global gravity:=New Vector( 0,9.75 )
Global delta:Float=0.03125
Global bounces:Int

Class Particle
	Field pos:Vector,vel:Vector
	Field angle:Float,spin:Float
	Field life:Int

	Method Launch()
		pos=New Vector( 320,400 )
		vel=New Vector( Rnd( 40 )-20,-Rnd( 60 ) )
		spin=Rnd( 20 )
		life=100+Rnd( 400 )
	End

	Method Update()
		vel=vel.Add( gravity.Scale( delta ) )
		pos=pos.Add( vel.Scale( delta ) )
		angle=(angle+spin) Mod 360
		If pos.y>400
			pos.y=400
			vel=New Vector( vel.x,-vel.y ).Scale( 0.75 )
			bounces+=1
		End
		life-=1
		If life<=0 Then Launch
	End
End

Function Main()
	Local particles:Particle[5000]
	For Local i:=0 Until particles.Length
		particles[i]=New Particle
		particles[i].Launch
	Next
	For Local frame:=1 To 12000
		For Local p:=Eachin particles
			p.Update
		Next
	Next
	Local sum:=0
	For Local p:=Eachin particles
		sum+=Int( p.pos.x )+Int( p.angle )
	Next
	Print "bounces "+bounces
	Print "sum "+sum
End
