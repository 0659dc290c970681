' A chain that imports a module of C++ externs keeps the jvm's branch. One whose native file is in Java changes.
#If TARGET="glfw"
Import fast
#Else
Import portable
#End
#If TARGET="glfw"
Import "sums.${LANG}"
Extern
Function Sum:Int( a:Int,b:Int )="sums.add"
Public
#End

Function Main()
	Print Kind()
	Print Sum( 2,3 )
End
