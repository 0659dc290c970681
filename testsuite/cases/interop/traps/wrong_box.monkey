' What is unboxed is checked as it arrives.
Extern
Function First:Int( value:String,other:String )="java.util.Objects.requireNonNullElse"
Public

Function Main()
	Print "before"
	Print First( "one","two" ) '! trap: Java gave a java.lang.String
End
