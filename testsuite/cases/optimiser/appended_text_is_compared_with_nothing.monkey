' Comparing an appended variable with "" needs only its length, whichever operator it is.
Class Log
	Field text$
End

Function Bit$( truth? )
	If truth Return "1"
	Return "0"
End

Function Main()
	Local list$,log:=New Log
	For Local i=0 To 2
		Print Bit( list="" )+Bit( list<>"" )+Bit( list<"" )+Bit( list<="" )+Bit( list>"" )+Bit( list>="" )
		Print Bit( log.text="" )+Bit( log.text>"" )+Bit( ""=log.text )
		If list<>"" list+=","
		list+=i
		log.text+="x"
		If i=1 log.text=""
	Next
	Print list
End
