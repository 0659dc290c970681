' A* over a tile map that is an object, with an open list that is searched for its best node.

Class Node
	Field x:Int,y:Int,cost:Int,guess:Int

	Method New( x:Int,y:Int,cost:Int,guess:Int )
		Self.x=x
		Self.y=y
		Self.cost=cost
		Self.guess=guess
	End
End

Class Level
	Field width:Int,height:Int
	Field tiles:Int[]
	Field best:Int[]

	Method New( width:Int,height:Int )
		Self.width=width
		Self.height=height
		tiles=New Int[width*height]
		best=New Int[width*height]
		For Local i:=0 Until tiles.Length
			tiles[i]=Rnd( 5 )
		Next
	End

	Method Blocked:Bool( x:Int,y:Int )
		Return x<0 Or y<0 Or x>=width Or y>=height Or tiles[y*width+x]=0
	End

	Method FindPath:Int( start:Int,goal:Int )
		Local goalx:=goal Mod width,goaly:=goal/width
		For Local i:=0 Until best.Length
			best[i]=999999
		Next
		Local open:=New Stack<Node>
		open.Push New Node( start Mod width,start/width,0,0 )
		While open.Length>0
			Local lowest:=999999,at:=0,index:=0
			For Local node:=Eachin open
				If node.cost+node.guess<lowest
					lowest=node.cost+node.guess
					at=index
				End
				index+=1
			Next
			Local current:=open.Get( at )
			open.Remove at
			If current.x=goalx And current.y=goaly Then Return current.cost
			For Local move:=Eachin [[0,-1],[1,0],[0,1],[-1,0]]
				Local x:=current.x+move[0],y:=current.y+move[1]
				If Blocked( x,y ) Then Continue
				Local cost:=current.cost+tiles[y*width+x]
				If cost<best[y*width+x]
					best[y*width+x]=cost
					open.Push New Node( x,y,cost,Abs( goalx-x )+Abs( goaly-y ) )
				End
			Next
		Wend
		Return 0
	End
End

Global level:Level

Function Main()
	level=New Level( 60,45 )
	Local total:=0
	For Local trip:=1 To 6000
		Local start:Int=Rnd( level.width*level.height )
		Local goal:Int=Rnd( level.width*level.height )
		total+=level.FindPath( start,goal )
	Next
	Print "total "+total
End
