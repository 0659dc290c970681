' A null string or row inside a Java array reads as an empty one, and Java's array is left as it is.
Import "grid.java"

Extern
Class Grid
	Global names:String[]
	Function rows:Int[][]()
	Function forget:Void( table:String[][] )
	Function stillNull:Bool()
End
Public

Function Main()
	For Local name:=Eachin Grid.names
		Print "["+name+"]"+name.Length
	Next
	Print ",".Join( Grid.names )+" "+New StringStack( Grid.names ).Get( 1 ).Length
	Print Grid.rows()[1].Length
	Local table:=[["x","y"]]
	Grid.forget table
	Print table[0][0]+table[0][1]+Int( Grid.stillNull() )
End
