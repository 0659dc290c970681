' Each overload suits one parameter better.
Import "two.java"

Extern
Function Sum:Int( a:Int,b:Int )="Two.sum" '! error: 'Sum:Int(Int,Int)' is ambiguous
Public

Function Main()
	Print Sum( 1,2 )
End
