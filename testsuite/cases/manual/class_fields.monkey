' Fields without a type are Ints.
Class Colour
	Field r,g,b
End
Function Main()
	Local sky:=New Colour
	sky.r=1
	sky.g=2
	sky.b=3
	Print sky.r+","+sky.g+","+sky.b
End
