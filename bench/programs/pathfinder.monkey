' A* as the tutorials write it: an open and a closed list, searched with Contains and shortened with Remove.

Const SIZE=64

Class Cell
	Field x,y,wall?,cost,guess
End

Global cells:Cell[SIZE*SIZE]

Function Search( start:Cell,goal:Cell )
	Local open:=New List<Cell>
	Local closed:=New List<Cell>
	start.cost=0
	open.AddLast start
	While Not open.IsEmpty()
		Local best:=open.First()
		For Local cell:=Eachin open
			If cell.guess<best.guess Then best=cell
		Next
		If best=goal Return best.cost
		open.Remove best
		closed.AddLast best
		For Local side=0 Until 4
			Local x=best.x+(side-1) Mod 2
			Local y=best.y+(side-2) Mod 2
			If x<0 Or y<0 Or x>=SIZE Or y>=SIZE Continue
			Local cell:=cells[y*SIZE+x]
			If cell.wall Or closed.Contains( cell ) Continue
			If Not open.Contains( cell )
				open.AddLast cell
			Else If cell.cost<=best.cost+1
				Continue
			End
			cell.cost=best.cost+1
			cell.guess=cell.cost+Abs( x-goal.x )+Abs( y-goal.y )
		Next
	Wend
	Return -1
End

Function Main()
	For Local i=0 Until cells.Length
		cells[i]=New Cell
		cells[i].x=i Mod SIZE
		cells[i].y=i/SIZE
		cells[i].wall=Rnd( 0,1 )<0.25
	Next
	Local total
	For Local trip=1 To 4000
		Local start:=cells[Rnd( 0,cells.Length )]
		Local goal:=cells[Rnd( 0,cells.Length )]
		If Not start.wall And Not goal.wall Then total+=Search( start,goal )
	Next
	Print "steps "+total
End
