' A chain keeps the jvm's branch if the other reaches native code with no Java body. The rest still change.
#If TARGET="glfw"
#NATIVE_SHIFT=True
#End
#If NATIVE_SHIFT
Import "native/shift.${TARGET}.${LANG}"
#End

Extern
Function Vibrate:Void()="Device::Vibrate"
#If NATIVE_SHIFT
Function Halve:Int( n:Int )="Shift.halve"
#End
#If TARGET="glfw"
Function Title:String()="glfwTitle"
#End
#If TARGET="glfw"
Function Hex:String( n:Int )="java.lang.Integer.toHexString"
Function Unused:Void()="glfwUnused"
#End
Public

#If Not NATIVE_SHIFT
Function Halve:Int( n:Int )
	Return n/2
End
#End

Class Motor
	Method Start:Void()
		Vibrate
	End
End

Function Main()
	Print Halve( 8 )
#If TARGET="glfw"
	Print Title()
#End
#If TARGET="glfw"
	New Motor().Start
#Else
	Print "still"
#End
#If TARGET="glfw"
	Print Hex( 255 )
#End
End
