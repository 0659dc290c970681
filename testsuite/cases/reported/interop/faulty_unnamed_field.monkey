' A fault in a field that nothing names does not stop the build, even if Java is given the object.
Extern
Function IsNull:Bool( value:Object )="java.util.Objects.isNull"
Public

Class Save
	Field lives:=3
	Field relic:Forgotten
End

Function Main()
	Local save:=New Save
	If Not IsNull( save ) Print save.lives
End
