' The object's class picks the Catch block.
Class Odd Extends Throwable
End
Class Even Extends Throwable
End
Function Main()
	For Local n:=1 To 4
		Try
			If (n & 1) Throw New Odd Else Throw New Even
		Catch thrown:Odd
			Print "odd"
		Catch thrown:Even
			Print "even"
		End
	Next
End
