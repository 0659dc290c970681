Import os

Extern
Function First:String()="com.example.Words.first"
Function Perimeter:Int(side:Int)="com.example.shapes.MainModule.Perimeter"

Public
Function Fence:String()
	Return First()+" of "+Perimeter(5)+" "+LoadString("unit.txt").Trim()
End

Function Main()
	Print "ran: "+Fence()
End
