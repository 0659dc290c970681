' The game that bench/run edits as it runs. It is put beside a generated program of 10,000 lines.
Import mojo
Import main

Const EDIT:=0

Class Spark
	Field x:Float=Rnd( 640 ),y:Float=Rnd( 480 )
End

Class Game Extends App
	Field sparks:=New List<Spark>
	Field shown:=-1,edits:Int

	Method OnCreate()
		SetUpdateRate 60
		PlayOneDay
		For Local i:=1 To 10000
			sparks.AddLast New Spark
		Next
	End

	Method OnRender()
		Cls
		DrawRect sparks.First().x,sparks.First().y,8,8
		If shown=EDIT Return
		' The line is flushed once this frame is on the screen. The count proves that the game has not restarted.
		Print "edit "+EDIT+", earlier edits "+edits+", sparks "+sparks.Count()
		shown=EDIT
		edits+=1
	End
End

Function Main()
	New Game
End
