' Flocking with a vector class whose every operation makes a new vector.

Class Vec
	Field x:Float,y:Float

	Method New( x:Float,y:Float )
		Self.x=x
		Self.y=y
	End

	Method Plus:Vec( v:Vec )
		Return New Vec( x+v.x,y+v.y )
	End

	Method Minus:Vec( v:Vec )
		Return New Vec( x-v.x,y-v.y )
	End

	Method Times:Vec( s:Float )
		Return New Vec( x*s,y*s )
	End

	Method Length:Float()
		Return Sqrt( x*x+y*y )
	End

	Method Unit:Vec()
		Local length:=Length()
		If length=0 Then Return New Vec( 0,0 )
		Return Times( 1/length )
	End

	Method Limit:Vec( most:Float )
		If Length()>most Then Return Unit().Times( most )
		Return Self
	End
End

Class Bird
	Field position:Vec,velocity:Vec
	Field sight:Float=90,room:Float=25,topspeed:Float=3

	Method New()
		position=New Vec( Rnd( 640 ),Rnd( 480 ) )
		velocity=New Vec( Rnd( 2 )-1,Rnd( 2 )-1 )
	End

	Method Update()
		Local centre:=New Vec( 0,0 ),heading:=New Vec( 0,0 ),away:=New Vec( 0,0 )
		Local seen:=0
		For Local other:=Eachin birds
			If other=Self Then Continue
			Local offset:=other.position.Minus( position )
			Local distance:=offset.Length()
			If distance<sight
				seen+=1
				centre=centre.Plus( offset )
				heading=heading.Plus( other.velocity.Limit( 2 ) )
				If distance<room Then away=away.Minus( offset.Unit() )
			End
		Next
		If seen>0
			Local steer:=centre.Times( 0.01/seen ).Plus( heading.Times( 0.125/seen ) ).Plus( away.Times( 0.5 ) )
			velocity=velocity.Plus( steer.Limit( 0.5 ) ).Limit( topspeed )
		End
		position=position.Plus( velocity )
		If position.x<0 Then position.x+=640
		If position.x>=640 Then position.x-=640
		If position.y<0 Then position.y+=480
		If position.y>=480 Then position.y-=480
	End
End

Global birds:=New List<Bird>

Function Main()
	For Local i:=1 To 200
		birds.AddLast New Bird
	Next
	For Local frame:=1 To 3000
		For Local bird:=Eachin birds
			bird.Update
		Next
	Next
	Local sum:=0
	For Local bird:=Eachin birds
		sum+=Int( bird.position.x )+Int( bird.position.y )
	Next
	Print "sum "+sum
End
