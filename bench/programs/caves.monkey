' Cave maps by cellular automaton, as a roguelike makes them: Global arrays of arrays that an Init function sets up.

Global mapwidth:Int,mapheight:Int
Global map:Int[][]
Global buffer:Int[][]
Global region:Int[][]

Function MakeGrid:Int[][]( w:Int,h:Int )
	Local grid:Int[w][]
	For Local x:=0 Until w
		grid[x]=New Int[h]
	Next
	Return grid
End

Function Init( w:Int,h:Int )
	mapwidth=w
	mapheight=h
	map=MakeGrid( w,h )
	buffer=MakeGrid( w,h )
	region=MakeGrid( w,h )
End

Function WallsAround:Int( x:Int,y:Int )
	Local count:=0
	For Local dy:=-1 To 1
		For Local dx:=-1 To 1
			If dx=0 And dy=0 Then Continue
			count+=map[(x+dx+mapwidth) Mod mapwidth][(y+dy+mapheight) Mod mapheight]
		Next
	Next
	Return count
End

Function Smooth()
	For Local y:=0 Until mapheight
		For Local x:=0 Until mapwidth
			Local walls:=WallsAround( x,y )
			If walls>4 Then buffer[x][y]=1 Elseif walls<4 Then buffer[x][y]=0 Else buffer[x][y]=map[x][y]
		Next
	Next
	For Local y:=0 Until mapheight
		For Local x:=0 Until mapwidth
			map[x][y]=buffer[x][y]
		Next
	Next
End

Function Flood:Int( startx:Int,starty:Int,id:Int )
	Local openx:=New IntStack,openy:=New IntStack
	openx.Push startx
	openy.Push starty
	region[startx][starty]=id
	Local size:=0
	While Not openx.IsEmpty
		Local x:=openx.Pop(),y:=openy.Pop()
		Local mx:=[0,1,0,-1],my:=[-1,0,1,0]
		size+=1
		For Local i:=0 Until 4
			Local nx:=x+mx[i],ny:=y+my[i]
			If nx<0 Or ny<0 Or nx>=mapwidth Or ny>=mapheight Then Continue
			If map[nx][ny]=0 And region[nx][ny]=0
				region[nx][ny]=id
				openx.Push nx
				openy.Push ny
			End
		Next
	Wend
	Return size
End

Function Main()
	Init 120,90
	Local caves:=0,largest:=0
	For Local level:=1 To 500
		For Local x:=0 Until mapwidth
			For Local y:=0 Until mapheight
				map[x][y]=Rnd( 100 )<47
				region[x][y]=0
			Next
		Next
		For Local pass:=1 To 4
			Smooth
		Next
		For Local x:=0 Until mapwidth
			For Local y:=0 Until mapheight
				If map[x][y]=0 And region[x][y]=0
					caves+=1
					largest=Max( largest,Flood( x,y,caves ) )
				End
			Next
		Next
	Next
	Print "caves "+caves
	Print "largest "+largest
End
