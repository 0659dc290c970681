' An object that a Thread gets at through a Global shows it only strings that were stored.
Import brl.thread

Class Journal
	Field text:String
End

Global journal:=New Journal

Class Writer Extends Thread
	Method Run__UNSAFE__:Void()
		For Local round:=0 Until 1500
			journal.text=""
			For Local i:=0 Until 200
				journal.text+="abcde"
			Next
			journal.text+="~u20ac"
		Next
	End
End

Function Main()
	Local writer:=New Writer,torn:=0
	writer.Start
	While writer.IsRunning()
		Local seen:=journal.text
		If seen.Contains( "~0" ) Or seen.Length Mod 5>1 torn+=1
	Wend
	Print "torn reads: "+torn
End
