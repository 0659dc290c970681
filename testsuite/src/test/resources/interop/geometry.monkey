' A library with every kind of export. Client.java calls it.
Strict

Extern
Interface Runnable
	Method Run:Void()="run"
End

Class Counter="java.util.concurrent.atomic.AtomicInteger"
	Method New( start:Int )
End
Public

Const SIDES:Int=4

Global made:Int=Announce()
Global names:=New StringList

Interface Sized
	Method Area:Float()
End

Class Shape Implements Sized Abstract
	Field label:String="shape"
	Field serial:Int

	Global last:Shape

	Method New()
		made+=1
		serial=made
		last=Self
	End

	Method New( label:String )
		Self.label=label
	End

	Method Area:Float() Abstract

	Method Describe:String()
		Return label+" "+serial+" of area "+Area()
	End

	Method toString:String()
		Return "not Java's"
	End
End

Class Square Extends Shape Implements Runnable
	Field side:Float=1

	Method New( side:Float )
		Self.side=side
	End

	Method Area:Float()
		Return side*side
	End

	Method Run:Void()
		Print "running "+Describe()
	End

	Function Unit:Square()
		Return New Square
	End
End

Class Ticket Extends Counter
	Method New( hundreds:Int )
		Super.New( hundreds*100 )
	End
End

Class Refusal Extends Throwable
	Field reason:String="too small"
End

Function Total:Float( shapes:Sized[] )
	Local sum:=0.0
	For Local shape:=Eachin shapes
		sum+=shape.Area()
	Next
	Return sum
End

Function Remember:String( name:String )
	names.AddLast "<"+name+">"
	Return names.Join( "" )
End

Function double:Int( value:Int )
	If value<0 Throw New Refusal
	If value=0 Error "nothing to double"
	Return value*2
End

Private

Function Announce:Int()
	Print "initialising"
	Return 10
End
