Strict
' Computer drivers race round a circuit: steering, slipstreams, tyre wear and the standings.
Const ROUNDS:=300
Const CARS:=12
Const LAPS:=3

Global track:Stack<Vec2>
Global cars:CarList
Global grip:Float=0.12
Global drag:Float=0.985
Global frame:Int
Global overtakes:Int
Global points:=New StringMap<Int>

Class Vec2
	Field x:Float,y:Float

	Method New( x:Float,y:Float )
		Self.x=x
		Self.y=y
	End

	Method Plus:Vec2( v:Vec2 )
		Return New Vec2( x+v.x,y+v.y )
	End

	Method Minus:Vec2( v:Vec2 )
		Return New Vec2( x-v.x,y-v.y )
	End

	Method Times:Vec2( s:Float )
		Return New Vec2( x*s,y*s )
	End

	Method Dot:Float( v:Vec2 )
		Return x*v.x+y*v.y
	End

	Method Length:Float() Property
		Return Sqrt( x*x+y*y )
	End

	Method Unit:Vec2() Property
		Local l:Float=Length
		If l=0 Then Return New Vec2( 1,0 )
		Return New Vec2( x/l,y/l )
	End

	Method Side:Vec2() Property
		Return New Vec2( -y,x )
	End
End

Class Car
	Field name:String
	Field pos:Vec2
	Field vel:=New Vec2( 0,0 )
	Field heading:=New Vec2( 1,0 )
	Field power:Float
	Field tyres:Float=1.0
	Field gate:Int,lap:Int,place:Int
	Field remaining:Float

	Method New( number:Int )
		name="Car "+number
		pos=New Vec2( -20*number,(number Mod 2)*16 )
		power=0.1+Rand( 30 )/1000.0
	End

	Method Progress:Int() Property
		Return lap*track.Length+gate
	End

	Method Update:Void()
		Local aim:=track.Get( gate ).Minus( pos )
		remaining=aim.Length
		If remaining<70
			gate+=1
			If gate=track.Length
				gate=0
				lap+=1
				Mix frame
			Endif
		Endif
		Local turn:Float=Clamp( heading.Side.Dot( aim.Unit ),-0.09,0.09 )
		Local throttle:Float=power
		If heading.Dot( aim.Unit )<0.7 Then throttle*=0.4
		For Local other:=Eachin cars
			If other=Self Then Continue
			Local gap:=other.pos.Minus( pos )
			If gap.Length>60 Then Continue
			If gap.Length<12
				vel=vel.Minus( gap.Unit.Times( 0.2 ) )
			Else If gap.Unit.Dot( heading )>0.9
				throttle*=1.1
				If heading.Side.Dot( gap )>0 Then turn-=0.02 Else turn+=0.02
			Endif
		Next
		heading=heading.Plus( heading.Side.Times( turn ) ).Unit
		Local slide:Float=vel.Dot( heading.Side )
		tyres=Max( 0.5,tyres-Abs( slide )*0.0002 )
		vel=vel.Minus( heading.Side.Times( slide*grip*tyres ) )
		vel=vel.Plus( heading.Times( throttle ) ).Times( drag )
		pos=pos.Plus( vel )
	End
End

Class CarList Extends List<Car>
	Method Compare:Int( a:Car,b:Car )
		If a.Progress<>b.Progress Then Return b.Progress-a.Progress
		If a.remaining<b.remaining Then Return -1
		If a.remaining>b.remaining Then Return 1
		Return 0
	End
End

Function BuildTrack:Void()
	track=New Stack<Vec2>
	For Local i:=1 To 6
		track.Push New Vec2( i*300,Rand( 240 )-120 )
	Next
	For Local i:=6 To 1 Step -1
		track.Push New Vec2( i*300-150,700+Rand( 240 ) )
	Next
	track.Push New Vec2( 0,0 )
End

Function Race:Void()
	BuildTrack
	cars=New CarList
	For Local i:=1 To CARS
		cars.AddLast New Car( i )
	Next
	frame=0
	While cars.First().lap<LAPS And frame<9000
		frame+=1
		For Local c:=Eachin cars
			c.Update
		Next
		If frame Mod 10=0
			cars.Sort
			Local place:=1
			For Local c:=Eachin cars
				If place<c.place Then overtakes+=1
				c.place=place
				place+=1
			Next
		Endif
	Wend
	For Local c:=Eachin cars
		points.Set c.name,points.Get( c.name )+CARS-c.place
		Mix Int( c.tyres*1000 )
	Next
End

Function Main:Int()
	For Local i:=1 To ROUNDS
		Race
	Next
	For Local total:=Eachin points.Values()
		Mix total
	Next
	Print "overtakes "+overtakes
	Print "points of car 1 "+points.Get( "Car 1" )
	Print "checksum "+check
	Return 0
End

Global seed:Int=7741
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1664525+1013904223
	Return ((seed Shr 12) & $7ffff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
