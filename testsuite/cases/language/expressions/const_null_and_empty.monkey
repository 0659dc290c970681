' Such a Const converts wherever its literal would.
Const NOBODY:=Null
Const NOTHING:=[]
Function Show( box:IntObject,names:String[] )
	Print Int( box=NOBODY )+" "+names.Length
End
Function Main()
	Show NOBODY,NOTHING
	Const NO_ROWS:=[]
	Local rows:Float[][]=NO_ROWS
	Print rows.Length+NOTHING.Length
End
