' Birds that watch each other: one EachIn inside another, and a list that is sorted by depth for every frame.

Class Bird
	Field x#,y#,dx#,dy#

	Method Steer()
		Local near,pullX#,pullY#
		For Local other:=Eachin birds
			If other<>Self And Distance( x,y,other.x,other.y )<40
				near+=1
				pullX+=other.dx+(x-other.x)*0.01
				pullY+=other.dy+(y-other.y)*0.01
			End
		Next
		If near>0
			dx=Clamp( dx*0.9+pullX/near*0.1,-2.0,2.0 )
			dy=Clamp( dy*0.9+pullY/near*0.1,-2.0,2.0 )
		End
		x=(x+dx+640) Mod 640
		y=(y+dy+480) Mod 480
	End
End

Class Flock Extends List<Bird>
	Method Compare( a:Bird,b:Bird )
		Return Sgn( a.y-b.y )
	End
End

Global birds:=New Flock

Function Distance#( x1#,y1#,x2#,y2# )
	Return Sqrt( Pow( x2-x1,2 )+Pow( y2-y1,2 ) )
End

Function Main()
	For Local i=1 To 200
		Local bird:=New Bird
		bird.x=Rnd( 0,640 )
		bird.y=Rnd( 0,480 )
		bird.dx=Rnd( -2,2 )
		bird.dy=Rnd( -2,2 )
		birds.AddLast bird
	Next
	Local sum
	For Local frame=1 To 5000
		For Local bird:=Eachin birds
			bird.Steer
		Next
		birds.Sort
		sum=(sum*31+Int( Floor( birds.First().x ) )) & $FFFFFF
	Next
	Print "sum "+sum
End
