' Imported Java catches the JVM's exceptions, prints, and uses parts of its library that Monkey never needs.
Import "Helper.java"

Extern
Function Report:Void( values:Int[],index:Int )="Helper.report"
Public

Function Main()
	Report( [7,0],0 )
	Report( [7,0],1 )
	Report( [7,0],2 )
End
