' Android's Java answers as a phone would, so it stands in only where the jvm's branch does not build.
#If TARGET="glfw" Or TARGET="android"
Import "device.${TARGET}.${LANG}"
#NATIVE_DEVICE=True
#End
#If TARGET="glfw" Or TARGET="android"
Import "dice.${TARGET}.${LANG}"
#Else
#Error "no dice"
#End

Extern
Function Roll:Int()="Dice.roll"
#If NATIVE_DEVICE
Function Kind:String()="Device.kind"
#End
Public

#If Not NATIVE_DEVICE
Function Kind:String()
	Return "desktop"
End
#End

Function Main()
	Print Kind()
	Print Roll()
End
