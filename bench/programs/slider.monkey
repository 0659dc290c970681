' Solves sliding-tile puzzles breadth first, with each position kept as a string.
Class Position
	Field tiles:String,parent:Position
	Method New(tiles:String,parent:Position)
		Self.tiles=tiles
		Self.parent=parent
	End
End

Global visited:Int

Function Slide:String(tiles:String,direction:Int)
	Local dx:=[0,1,0,-1],dy:=[-1,0,1,0]
	Local gap:=tiles.Find("_")
	Local x:=gap Mod 3+dx[direction],y:=gap/3+dy[direction]
	If x<0 Or x>2 Or y<0 Or y>2 Then Return tiles
	Local chars:=tiles.ToChars()
	chars[gap]=chars[y*3+x]
	chars[y*3+x]="_"[0]
	Return String.FromChars(chars)
End

Function Solve:Int(start:String,goal:String)
	Local open:=New List<Position>,seen:=New StringSet
	open.AddLast(New Position(start,Null))
	seen.Insert(start)
	While Not open.IsEmpty()
		Local position:=open.RemoveFirst()
		visited+=1
		If position.tiles=goal
			Local moves:=0
			While position.parent
				moves+=1
				position=position.parent
			Wend
			Return moves
		End
		For Local direction:=0 To 3
			Local tiles:=Slide(position.tiles,direction)
			If seen.Contains(tiles) Then Continue
			seen.Insert(tiles)
			open.AddLast(New Position(tiles,position))
		Next
	Wend
	Return -1
End

Function Main()
	Local goal:="12345678_",moves:=0
	For Local puzzle:=1 To 40
		Local tiles:=goal
		For Local i:=1 To 200
			tiles=Slide(tiles,Rnd(4))
		Next
		moves+=Solve(tiles,goal)
	Next
	Print "moves "+moves+", visited "+visited
End
