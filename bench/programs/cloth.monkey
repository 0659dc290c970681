' A flag of points and sticks flapping in gusts of wind.
Class Point
	Field x#,y#,ox#,oy#,pinned?
	Method New( x#,y#,pinned? )
		Self.x=x;Self.y=y;ox=x;oy=y;Self.pinned=pinned
	End
	Method Update( wind# )
		If pinned Return
		Local vx#=(x-ox)*0.99,vy#=(y-oy)*0.99
		ox=x;oy=y
		x+=vx+wind
		y+=vy+0.05
	End
End

Class Stick
	Field a:Point,b:Point,rest#=8
	Method New( a:Point,b:Point )
		Self.a=a;Self.b=b
	End
	Method Relax()
		Local dx#=b.x-a.x,dy#=b.y-a.y
		Local d#=Sqrt( dx*dx+dy*dy )
		If d<0.001 Return
		Local k#=(rest-d)/d*0.5
		If Not a.pinned
			a.x-=dx*k;a.y-=dy*k
		End
		If Not b.pinned
			b.x+=dx*k;b.y+=dy*k
		End
	End
End

Function Main()
	Const W=40,H=25
	Local points:=New Stack<Point>,sticks:=New List<Stick>
	For Local y=0 Until H
		For Local x=0 Until W
			Local p:=New Point( x*8,y*8,x=0 )
			If x>0 sticks.AddLast New Stick( points.Top(),p )
			If y>0 sticks.AddLast New Stick( points.Get( (y-1)*W+x ),p )
			points.Push p
		Next
	Next
	Local wind#
	For Local frame=0 Until 5000
		If frame Mod 50=0 wind=Rand( 100 )/500.0
		For Local p:=Eachin points
			p.Update wind
		Next
		For Local i=1 To 4
			For Local s:=Eachin sticks
				s.Relax
			Next
		Next
		Mix Int( points.Top().x )+Int( points.Top().y )
	Next
	Print check
End

Global seed:Int=20111
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1103515245+12345
	Return ((seed Shr 16) & $7fff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
