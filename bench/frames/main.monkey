'Frame times of a game that allocates freely: a large world, a new vector for every sum, particles that live for seconds,
'and strings made in each frame. It plays at 60 Hz, and prints how long its frames kept the game's thread busy.
#MOJO_AUTO_SUSPEND_ENABLED=False
Strict

Import mojo

Const WORLD_SIZE:=400
Const BORN_PER_FRAME:=100

Class Vector
	Field x:Float,y:Float

	Method New( x:Float,y:Float )
		Self.x=x
		Self.y=y
	End

	Method Plus:Vector( other:Vector )
		Return New Vector( x+other.x,y+other.y )
	End

	Method Times:Vector( factor:Float )
		Return New Vector( x*factor,y*factor )
	End
End

Class Tile
	Field place:Vector,name:String

	Method New( x:Int,y:Int )
		place=New Vector( x,y )
		name=x+","+y
	End
End

Class Particle
	Field place:Vector,speed:Vector,life:Int,label:String

	Method New()
		place=New Vector( 320,240 )
		speed=New Vector( Rnd( -2,2 ),Rnd( -3,1 ) )
		life=Rnd( 60,240 )
	End
End

Class Game Extends App
	Field world:Tile[WORLD_SIZE*WORLD_SIZE]
	Field particles:=New List<Particle>
	Field times:=New IntStack
	Field frames:=1200,began:Int

	Method OnCreate:Int()
		For Local i:=0 Until world.Length
			world[i]=New Tile( i Mod WORLD_SIZE,i/WORLD_SIZE )
		Next
		#If BENCH_QUICK
		frames=120
		#End
		SetSwapInterval 0
		SetUpdateRate 60
		Return 0
	End

	Method OnUpdate:Int()
		If began=0 began=Millisecs()
		For Local i:=0 Until BORN_PER_FRAME
			particles.AddLast New Particle
			Local index:=Int( Rnd( world.Length ) )
			world[index]=New Tile( index Mod WORLD_SIZE,index/WORLD_SIZE )
		Next
		Local gravity:=New Vector( 0,.02 ),living:=New List<Particle>
		For Local particle:=Eachin particles
			particle.speed=particle.speed.Plus( gravity ).Times( .99 )
			particle.place=particle.place.Plus( particle.speed )
			particle.life-=1
			If particle.life Mod 8=0 particle.label="life "+particle.life
			If particle.life>0 living.AddLast particle
		Next
		particles=living
		Return 0
	End

	Method OnRender:Int()
		Cls
		For Local particle:=Eachin particles
			If particle.life Mod 64=0 DrawRect particle.place.x,particle.place.y,2,2
		Next
		DrawText "particles "+particles.Count(),0,0
		If began times.Push Millisecs()-began
		began=0
		If times.Length=frames Finish
		Return 0
	End

	Method Finish:Void()
		times.Sort
		Print "median ms "+times.Get( frames/2 )
		Print "99th percentile ms "+times.Get( frames*99/100 )
		Print "worst ms "+times.Top()
		EndApp
	End
End

Function Main:Int()
	New Game
	Return 0
End
