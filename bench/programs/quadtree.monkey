' Bouncing balls with vector objects, and a quadtree built anew in each frame to find those that touch.
Strict

Class Vec
	Field x:Float,y:Float
	Method New(x:Float,y:Float)
		Self.x=x
		Self.y=y
	End
	Method Plus:Vec(v:Vec)
		Return New Vec(x+v.x,y+v.y)
	End
	Method Minus:Vec(v:Vec)
		Return New Vec(x-v.x,y-v.y)
	End
	Method Times:Vec(f:Float)
		Return New Vec(x*f,y*f)
	End
	Method Dot:Float(v:Vec)
		Return x*v.x+y*v.y
	End
End

Class Ball
	Field position:Vec,velocity:Vec
End

Class Quad
	Field x:Float,y:Float,size:Float
	Field balls:List<Ball>=New List<Ball>
	Field children:Quad[]
	Method New(x:Float,y:Float,size:Float)
		Self.x=x
		Self.y=y
		Self.size=size
	End
	Method Insert:Void(ball:Ball)
		Local half:Float=size/2
		If children.Length()=0
			If balls.Count()<6 Or size<8
				balls.AddLast(ball)
				Return
			End
			children=[New Quad(x,y,half),New Quad(x+half,y,half),New Quad(x,y+half,half),New Quad(x+half,y+half,half)]
			For Local b:Ball=Eachin balls
				Insert(b)
			Next
			balls.Clear()
		End
		Local index:Int=0
		If ball.position.x>=x+half Then index+=1
		If ball.position.y>=y+half Then index+=2
		children[index].Insert(ball)
	End
	Method Query:Void(at:Vec,reach:Float,found:List<Ball>)
		If at.x+reach<x Or at.x-reach>x+size Or at.y+reach<y Or at.y-reach>y+size Then Return
		For Local b:Ball=Eachin balls
			found.AddLast(b)
		Next
		For Local child:Quad=Eachin children
			child.Query(at,reach,found)
		Next
	End
End

Function Main:Int()
	Local balls:List<Ball>=New List<Ball>,bounces:Int=0
	For Local i:Int=0 Until 1000
		Local ball:Ball=New Ball
		ball.position=New Vec(Rnd(1024),Rnd(1024))
		ball.velocity=New Vec(Rnd(4)-2,Rnd(4)-2)
		balls.AddLast(ball)
	Next
	For Local frame:Int=1 To 1200
		Local tree:Quad=New Quad(0,0,1024)
		For Local ball:Ball=Eachin balls
			ball.position=ball.position.Plus(ball.velocity)
			If ball.position.x<0 Or ball.position.x>1024 Then ball.velocity.x=-ball.velocity.x
			If ball.position.y<0 Or ball.position.y>1024 Then ball.velocity.y=-ball.velocity.y
			tree.Insert(ball)
		Next
		For Local ball:Ball=Eachin balls
			Local near:List<Ball>=New List<Ball>
			tree.Query(ball.position,12,near)
			For Local other:Ball=Eachin near
				Local apart:Vec=other.position.Minus(ball.position)
				Local squared:Float=apart.Dot(apart)
				If other=ball Or squared>144 Then Continue
				Local closing:Float=ball.velocity.Minus(other.velocity).Dot(apart)
				If closing<=0 Then Continue
				ball.velocity=ball.velocity.Minus(apart.Times(closing/squared))
				other.velocity=other.velocity.Plus(apart.Times(closing/squared))
				bounces+=1
			Next
		Next
	Next
	Print "bounces "+bounces
	Return 0
End
