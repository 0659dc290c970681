Strict
' Skeletal animation: key frames are eased and blended, and matrices pass down a tree of bones.
Const ROUNDS:=30000
Const SKELETON:="hip:,chest:hip,head:chest,armL:chest,handL:armL,armR:chest,handR:armR,legL:hip,footL:legL,legR:hip,footR:legR"

Global sines:Float[360]
Global clips:=New StringMap<Clip>
Global clipNames:String[]=["idle","walk","run","jump","punch"]
Global frameTime:Float=16.5
Global touches:Int

Function TableSin:Float( angle:Float )
	Local i:Int=Int( angle ) Mod 360
	If i<0 Then i+=360
	Return sines[i]
End

Function Lerp:Float( a:Float,b:Float,t:Float )
	Return a+(b-a)*t
End

Function Multiply:Float[]( m:Float[],n:Float[] )
	Return [m[0]*n[0]+m[2]*n[1],m[1]*n[0]+m[3]*n[1],
		m[0]*n[2]+m[2]*n[3],m[1]*n[2]+m[3]*n[3],
		m[0]*n[4]+m[2]*n[5]+m[4],m[1]*n[4]+m[3]*n[5]+m[5]]
End

Class KeyFrame
	Const LINEAR:=0,EASE_IN:=1,EASE_OUT:=2,SMOOTH:=3
	Field time:Float,angle:Float,easing:Int

	Method New( time:Float )
		Self.time=time
		angle=Rand( 120 )-60
		easing=Rand( 4 )
	End

	Method Ease:Float( t:Float )
		Select easing
		Case EASE_IN
			Return t*t
		Case EASE_OUT
			Return t*(2-t)
		Case SMOOTH
			Return t*t*(3-2*t)
		End
		Return t
	End
End

Class Clip
	Field duration:Float
	Field tracks:=New StringMap<List<KeyFrame>>

	Method New( keys:Int )
		duration=keys*150
		For Local part:=Eachin SKELETON.Split( "," )
			Local track:=New List<KeyFrame>
			For Local i:=0 To keys
				track.AddLast New KeyFrame( i*150 )
			Next
			tracks.Set part[..part.Find( ":" )],track
		Next
	End

	Method Sample:Float( bone:String,time:Float )
		time=time Mod duration
		Local before:KeyFrame
		For Local key:=Eachin tracks.Get( bone )
			If key.time>time
				Return Lerp( before.angle,key.angle,key.Ease( (time-before.time)/(key.time-before.time) ) )
			End
			before=key
		Next
		Return before.angle
	End
End

Class Bone
	Field name:String
	Field length:Float
	Field children:=New List<Bone>
	Field world:Float[]

	Method Pose:Void( puppet:Puppet,parent:Float[] )
		Local angle:=clips.Get( puppet.clip ).Sample( name,puppet.time )
		If puppet.Fading
			angle=Lerp( clips.Get( puppet.lastClip ).Sample( name,puppet.time ),angle,puppet.blend )
		End
		Local s:=TableSin( angle ),c:=TableSin( angle+90 )
		world=Multiply( parent,[c,s,-s,c,c*length,s*length] )
		For Local child:=Eachin children
			child.Pose puppet,world
		Next
	End
End

Class Puppet
	Field bones:=New StringMap<Bone>
	Field clip:String="idle",lastClip:String
	Field time:Float,blend:Float=1
	Field x:Float

	Method New( x:Float )
		Self.x=x
		For Local part:=Eachin SKELETON.Split( "," )
			Local names:=part.Split( ":" )
			Local bone:=New Bone
			bone.name=names[0]
			bone.length=10+Rand( 12 )
			bones.Set bone.name,bone
			If names[1]<>"" Then bones.Get( names[1] ).children.AddLast bone
		Next
	End

	Method Fading:Bool() Property
		Return blend<1
	End

	Method Play:Void( name:String )
		If name=clip Then Return
		lastClip=clip
		clip=name
		blend=0
	End

	Method Update:Void()
		time+=frameTime
		If time>9000 Then time-=9000
		If Fading Then blend+=0.0625
		If Rand( 60 )=0 Then Play clipNames[Rand( clipNames.Length )]
		bones.Get( "hip" ).Pose Self,[1.0,0.0,0.0,1.0,x,0.0]
		If bones.Get( "footL" ).world[5]>20 Then touches+=1
		Mix Int( bones.Get( "handR" ).world[4] )
	End
End

Function Main:Int()
	For Local i:=0 Until 360
		sines[i]=Floor( Sin( i )*256+0.5 )/256
	Next
	For Local name:=Eachin clipNames
		clips.Set name,New Clip( 4+Rand( 6 ) )
	Next
	Local crowd:=New List<Puppet>
	For Local i:=0 Until 40
		crowd.AddLast New Puppet( i*30 )
	Next
	For Local frame:=1 To ROUNDS
		For Local puppet:=Eachin crowd
			puppet.Update
		Next
	Next
	Print "touches "+touches
	Print "last clip "+crowd.Last().clip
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
