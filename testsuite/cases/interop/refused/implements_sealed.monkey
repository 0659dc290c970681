' A sealed Java interface admits only the classes that it names.
Extern
Interface Constant="java.lang.constant.ConstantDesc"
End
Public

Class Mine Implements Constant '! error: the Java class java.lang.constant.ConstantDesc is sealed
End

Function Main()
	Local mine:=New Mine
End
