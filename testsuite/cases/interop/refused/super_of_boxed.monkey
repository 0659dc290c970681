' Super cannot go through a conversion.
Extern
Class Holder="java.util.concurrent.atomic.AtomicReference"
	Method New( value:Int )
End
Public

Class Seven Extends Holder
	Method New()
		Super.New( 7 ) '! error: can be called only if
	End
End

Function Main()
	Local seven:=New Seven
End
