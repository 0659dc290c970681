Import testing
Import main

Function TestPerimeter()
	AssertEquals 8,Perimeter(2)
End
