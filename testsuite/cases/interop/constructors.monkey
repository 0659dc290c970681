' Extern constructors take parameters, are overloaded, and serve Super.New.
Strict

Extern
Class Builder="StringBuilder"
	Method New( text:String )
	Method New( capacity:Int )
	Method Add:Builder( text:String )="append"
	Method Add:Builder( number:Int )="append"
	Method Capacity:Int()="capacity"
	Method Length:Int()="length"
	Method ToString:String()="toString"
End

Class Counter="java.util.concurrent.atomic.AtomicInteger"
	Method New( start:Int )
	Method Bump:Int()="incrementAndGet"
End
Public

Class Ticket Extends Counter
	Field prefix:String="T"

	Method New( hundreds:Int )
		Super.New( hundreds*100 )
	End

	Method Take:String()
		Return prefix+Bump()
	End
End

Function Main:Int()
	Print New Builder( "route " ).Add( 66 ).Add( "!" )
	Print New Builder( 40 ).Capacity()
	Print New Builder().Length()
	Print New Ticket( 3 ).Take()
	Print New Ticket().Take()
	Return 0
End
