' Four in a row: the computer plays itself by alpha-beta search, copying the board for each move.
Const COLUMNS:Int=7
Const ROWS:Int=6
Global searched:Int

Class Board
	Field cells:Int[][]
	Method New()
		cells=New Int[COLUMNS][]
		For Local x:=0 Until COLUMNS
			cells[x]=New Int[ROWS]
		Next
	End
	Method After:Board(column:Int,player:Int)
		Local b:=New Board
		For Local x:=0 Until COLUMNS
			For Local y:=0 Until ROWS
				b.cells[x][y]=cells[x][y]
			Next
		Next
		Local row:=0
		While b.cells[column][row]<>0
			row+=1
		Wend
		b.cells[column][row]=player
		Return b
	End
	Method Moves:IntStack()
		Local moves:=New IntStack
		For Local x:=Eachin [3,2,4,1,5,0,6]
			If cells[x][ROWS-1]=0 Then moves.Push(x)
		Next
		Return moves
	End
	Method Line:Int(x:Int,y:Int,dx:Int,dy:Int,player:Int)
		If x+dx*3>=COLUMNS Or y+dy*3>=ROWS Or y+dy*3<0 Then Return 0
		Local mine:=0,theirs:=0
		For Local i:=0 To 3
			If cells[x+dx*i][y+dy*i]=player
				mine+=1
			Elseif cells[x+dx*i][y+dy*i]<>0
				theirs+=1
			End
		Next
		Local worth:=[0,1,8,40,100000]
		If theirs=0 Then Return worth[mine]
		If mine=0 Then Return -worth[theirs]
		Return 0
	End
	Method Score:Int(player:Int)
		Local total:=0
		For Local x:=0 Until COLUMNS
			For Local y:=0 Until ROWS
				total+=Line(x,y,1,0,player)+Line(x,y,0,1,player)+Line(x,y,1,1,player)+Line(x,y,1,-1,player)
			Next
		Next
		Return total
	End
End

Function Search:Int(board:Board,player:Int,depth:Int,alpha:Int,beta:Int)
	searched+=1
	Local score:=board.Score(player)
	If depth=0 Or Abs(score)>50000 Then Return score
	Local moves:=board.Moves()
	If moves.IsEmpty() Then Return 0
	For Local move:=Eachin moves
		alpha=Max(alpha,-Search(board.After(move,player),3-player,depth-1,-beta,-alpha))
		If alpha>=beta Then Exit
	Next
	Return alpha
End

Function Main()
	Local sum:=0
	For Local game:=1 To 8
		Local board:=New Board,player:=1
		While Abs(board.Score(1))<50000 And board.Moves().Length()>0
			Local best:=0,bestScore:=-9999999
			For Local move:=Eachin board.Moves()
				Local score:=Int(Rnd(12))-Search(board.After(move,player),3-player,4,-999999,999999)
				If score>bestScore Then best=move; bestScore=score
			Next
			board=board.After(best,player)
			player=3-player
			sum=sum*31+best
		Wend
	Next
	Print "searched "+searched+", checksum "+sum
End
