' So are classes that are not public.
Extern
Class Builder="java.lang.AbstractStringBuilder" '! error: the Java class java.lang.AbstractStringBuilder is not public
End
Public

Function Main()
	Local builder:Builder
End
