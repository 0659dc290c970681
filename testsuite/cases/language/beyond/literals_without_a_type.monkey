' Null and [] take the type that is wanted, also inside an array literal.
Class Item
End
Function Main()
	Local items:Item[]=[Null,Null]
	Local rows:String[][]=[[],[]]
	Print items.Length+" "+Int( items[1]=Null )+" "+rows[1].Length+" "+[].Length
	If Not [] And Not Null Print "both are false"
End
