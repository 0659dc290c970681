Global calls:=0

Class Pair<T>
	Field first:T,second:T
End

Function Twice:Int( n:Int )
	calls+=1
	Return n*2
End
