' Such a variable has no type of its own, and fits wherever its value does.
Class Ship
	Field target:=Null
End

Global nobody:=Null
Global nothing:=[]

Function Describe( ship:Ship,names:String[] )
	Print Int( ship=Null )+" "+names.Length
End

Function Main()
	Local ship:=Null,names:=[],rows:=[[],[]]
	ship=Null
	names=[]
	nobody=Null
	Describe ship,names
	Describe nobody,nothing
	Describe New Ship().target,["a"]
	Print rows.Length
End
