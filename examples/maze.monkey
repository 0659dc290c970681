' Carves a maze and marks the way through it: classes, generics, arrays and EachIn.
Strict

Const COLUMNS:=24
Const ROWS:=8

Class Room
	Field column:Int,row:Int
	Field doors:=New Stack<Room>
	Field cameFrom:Room
	Field isOnPath:Bool

	Method New( column:Int,row:Int )
		Self.column=column
		Self.row=row
	End

	Method Connect:Void( other:Room )
		doors.Push other
		other.doors.Push Self
	End
End

Class Maze
	Method New()
		For Local i:=0 Until rooms.Length
			rooms[i]=New Room( i Mod COLUMNS,i/COLUMNS )
		Next
		Carve
	End

	' A breadth-first search from the first room, and then back from the last.
	Method Solve:Void()
		Local queue:=New Deque<Room>( [rooms[0]] )
		While Not queue.IsEmpty
			Local room:=queue.PopFirst()
			For Local beyond:=Eachin room.doors
				If beyond=room.cameFrom Continue
				beyond.cameFrom=room
				queue.PushLast beyond
			Next
		Wend
		Local room:=rooms[rooms.Length-1]
		While room
			room.isOnPath=True
			room=room.cameFrom
		Wend
	End

	Method ToString:String()
		Local text:="+"
		For Local column:=0 Until COLUMNS
			text+="--+"
		Next
		For Local row:=0 Until ROWS
			Local middle:="~n|",below:="~n+"
			For Local column:=0 Until COLUMNS
				Local room:=At( column,row )
				If room.isOnPath middle+="()" Else middle+="  "
				If room.doors.Contains( At( column+1,row ) ) middle+=" " Else middle+="|"
				If room.doors.Contains( At( column,row+1 ) ) below+="  +" Else below+="--+"
			Next
			text+=middle+below
		Next
		Return text
	End

	Private

	Field rooms:Room[COLUMNS*ROWS]

	Method At:Room( column:Int,row:Int )
		If column<0 Or column>=COLUMNS Or row<0 Or row>=ROWS Return Null
		Return rooms[row*COLUMNS+column]
	End

	' Wanders into rooms that have no door yet, and backs up at each dead end.
	Method Carve:Void()
		Local trail:=New Stack<Room>( [rooms[0]] )
		While Not trail.IsEmpty
			Local room:=trail.Top(),x:=room.column,y:=room.row
			Local choices:=New Stack<Room>
			For Local beside:=Eachin [At( x-1,y ),At( x+1,y ),At( x,y-1 ),At( x,y+1 )]
				If beside And beside.doors.IsEmpty choices.Push beside
			Next
			If choices.IsEmpty
				trail.Pop
			Else
				trail.Push choices.Get( Rnd( choices.Length ) )
				room.Connect trail.Top()
			End
		Wend
	End
End

Function Main:Int()
	Local maze:=New Maze
	maze.Solve
	Print maze
	Return 0
End
