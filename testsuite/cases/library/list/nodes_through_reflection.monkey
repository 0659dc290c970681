' Reflection can hand out a list's nodes, so the list must have them.
#REFLECTION_FILTER="monkey.list"
Import reflection

Function Main()
	Local items:=New IntList
	Local node:=GetClass( items ).GetMethod( "AddLast",[IntClass()] ).Invoke( items,[BoxInt( 7 )] )
	Print Int( node<>Null )+" "+items.First()
End
