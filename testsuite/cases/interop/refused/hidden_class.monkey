' So are classes that are not public.
Extern
Class Builder="java.lang.AbstractStringBuilder" '! error: public
End
Public

Function Main()
	Local builder:Builder
End
