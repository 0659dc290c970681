' A match-three game that plays itself, on a board that is a Global array of arrays.

Const COLUMNS:=9,ROWS:=9
Global board:Int[COLUMNS][]
Global marked:Bool[COLUMNS][]
Global colours:Int=6
Global score:Int

Function RunLength:Int( x:Int,y:Int,dx:Int,dy:Int )
	Local colour:=board[x][y],count:=0
	Repeat
		x+=dx
		y+=dy
		If x<0 Or y<0 Or x>=COLUMNS Or y>=ROWS Or board[x][y]<>colour Then Return count
		count+=1
	Forever
End

Function Worth:Int( x:Int,y:Int )
	Local points:=[0,0,10,25,60,100,150,200,300]
	Local across:=RunLength( x,y,-1,0 )+RunLength( x,y,1,0 )
	Local down:=RunLength( x,y,0,-1 )+RunLength( x,y,0,1 )
	Return points[across]+points[down]
End

Function Swap( x1:Int,y1:Int,x2:Int,y2:Int )
	Local held:=board[x1][y1]
	board[x1][y1]=board[x2][y2]
	board[x2][y2]=held
End

Function BestMove:Int[]()
	Local best:=[0,0,1,0],most:=0
	For Local x:=0 Until COLUMNS-1
		For Local y:=0 Until ROWS-1
			For Local way:=0 To 1
				Swap x,y,x+way,y+1-way
				Local worth:=Worth( x,y )+Worth( x+way,y+1-way )
				Swap x,y,x+way,y+1-way
				If worth>most
					most=worth
					best=[x,y,x+way,y+1-way]
				End
			Next
		Next
	Next
	If most=0 Then Deal
	Return best
End

Function Collapse:Bool()
	Local found:=False
	For Local x:=0 Until COLUMNS
		For Local y:=0 Until ROWS
			marked[x][y]=Worth( x,y )>0
		Next
	Next
	For Local x:=0 Until COLUMNS
		For Local y:=0 Until ROWS
			If Not marked[x][y] Then Continue
			For Local above:=y To 1 Step -1
				board[x][above]=board[x][above-1]
			Next
			board[x][0]=Rnd( colours )
			score+=1
			found=True
		Next
	Next
	Return found
End

Function Deal()
	For Local x:=0 Until COLUMNS
		For Local y:=0 Until ROWS
			board[x][y]=Rnd( colours )
		Next
	Next
End

Function Main()
	For Local x:=0 Until COLUMNS
		board[x]=New Int[ROWS]
		marked[x]=New Bool[ROWS]
	Next
	Deal
	For Local turn:=1 To 80000
		Local move:=BestMove()
		Swap move[0],move[1],move[2],move[3]
		While Collapse()
		Wend
	Next
	Print "score "+score
End
