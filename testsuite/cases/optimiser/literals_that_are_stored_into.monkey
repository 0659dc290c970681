' A literal gives a new array each time, wherever the store into it is.
Function Bump( rows:Int[][] )
	rows[0][0]+=1
End
Function First:Int[]( rows:Int[][] )
	Return rows[0]
End
Function Main()
	For Local i=1 To 2
		Local a:=[[1]],b:=[[5]],c:=[[8]]
		Bump a
		First( b )[0]+=1
		Print a[0][0]+" "+b[0][0]+" "+First( c )[0]
	Next
End
