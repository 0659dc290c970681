' Assertions for the tests that `monkeyc test` runs. One that fails ends the test, and nothing can catch that. Its message comes first in the report.
Strict

Extern Private

Function Mismatch:Void( expected:String,actual:String,message:String )="org.monkeyc.runtime.UnderTest.mismatch"
Function Described:String( value:Object )="org.monkeyc.runtime.UnderTest.describe"

Extern

' Fails the test.
Function Fail:Void( message:String )="org.monkeyc.runtime.UnderTest.fail"

Public

' Fails unless the condition holds.
Function Assert:Void( condition:Bool,message:String="" )
	AssertEquals( True,condition,message )
End

' Fails if the condition is 0, for old code that has an Int in place of a Bool.
Function Assert:Void( condition:Int,message:String="" )
	AssertEquals( True,condition<>0,message )
End

' The same as Assert.
Function AssertTrue:Void( condition:Bool,message:String="" )
	AssertEquals( True,condition,message )
End

' Fails if the condition holds.
Function AssertFalse:Void( condition:Bool,message:String="" )
	AssertEquals( False,condition,message )
End

' Fails unless both are True or both are False.
Function AssertEquals:Void( expected:Bool,actual:Bool,message:String="" )
	If expected<>actual Mismatch( Shown( expected ),Shown( actual ),message )
End

' Fails unless the numbers are equal.
Function AssertEquals:Void( expected:Int,actual:Int,message:String="" )
	If expected<>actual Mismatch( expected,actual,message )
End

' Fails unless the numbers are exactly equal. AssertNear allows for rounding.
Function AssertEquals:Void( expected:Float,actual:Float,message:String="" )
	If expected<>actual Mismatch( expected,actual,message )
End

' Fails unless the Float is exactly that whole number.
Function AssertEquals:Void( expected:Int,actual:Float,message:String="" )
	If expected<>actual Mismatch( expected,actual,message )
End

' Fails unless the Int is exactly that number.
Function AssertEquals:Void( expected:Float,actual:Int,message:String="" )
	If expected<>actual Mismatch( expected,actual,message )
End

' Fails unless the strings have the same characters.
Function AssertEquals:Void( expected:String,actual:String,message:String="" )
	If expected<>actual Mismatch( Shown( expected ),Shown( actual ),message )
End

' Fails unless both are the same object, or both are Null.
Function AssertEquals:Void( expected:Object,actual:Object,message:String="" )
	If expected<>actual Mismatch( Described( expected ),Described( actual ),message )
End

' Fails unless the arrays have the same length and equal elements.
Function AssertEquals:Void( expected:Bool[],actual:Bool[],message:String="" )
	Arrays<Bool>.Compare( expected,actual,message )
End

' Fails unless the arrays have the same length and equal elements.
Function AssertEquals:Void( expected:Int[],actual:Int[],message:String="" )
	Arrays<Int>.Compare( expected,actual,message )
End

' Fails unless the arrays have the same length and equal elements.
Function AssertEquals:Void( expected:Float[],actual:Float[],message:String="" )
	Arrays<Float>.Compare( expected,actual,message )
End

' Fails unless the arrays have the same length and equal elements.
Function AssertEquals:Void( expected:String[],actual:String[],message:String="" )
	Arrays<String>.Compare( expected,actual,message )
End

' Fails if the numbers are equal.
Function AssertNotEquals:Void( unexpected:Int,actual:Int,message:String="" )
	If unexpected=actual Mismatch( "anything but "+unexpected,actual,message )
End

' Fails if the numbers are exactly equal.
Function AssertNotEquals:Void( unexpected:Float,actual:Float,message:String="" )
	If unexpected=actual Mismatch( "anything but "+unexpected,actual,message )
End

' Fails if the strings have the same characters.
Function AssertNotEquals:Void( unexpected:String,actual:String,message:String="" )
	If unexpected=actual Mismatch( "anything but "+Shown( unexpected ),Shown( actual ),message )
End

' Fails if both are the same object, or both are Null.
Function AssertNotEquals:Void( unexpected:Object,actual:Object,message:String="" )
	If unexpected=actual Mismatch( "anything but "+Described( unexpected ),Described( actual ),message )
End

' Fails unless the numbers differ by no more than the tolerance.
Function AssertNear:Void( expected:Float,actual:Float,tolerance:Float=0.0001,message:String="" )
	If expected=actual Or Abs( expected-actual )<=tolerance Return
	Mismatch( expected+" within "+tolerance,actual,message )
End

' Fails if there is an object.
Function AssertNull:Void( actual:Object,message:String="" )
	If actual Mismatch( "Null",Described( actual ),message )
End

' Fails unless there is an object.
Function AssertNotNull:Void( actual:Object,message:String="" )
	If Not actual Mismatch( "an object","Null",message )
End

Private

Class Arrays<T>
	Function Compare:Void( expected:T[],actual:T[],message:String )
		Local same:=expected.Length=actual.Length
		For Local i:=0 Until Min( expected.Length,actual.Length )
			If expected[i]<>actual[i] same=False
		Next
		If Not same Mismatch( Listed( expected ),Listed( actual ),message )
	End

	Function Listed:String( values:T[] )
		Local parts:=New String[values.Length]
		For Local i:=0 Until values.Length
			parts[i]=Shown( values[i] )
		Next
		Return "["+",".Join( parts )+"]"
	End
End

Function Shown:String( value:Bool )
	If value Return "True"
	Return "False"
End

Function Shown:String( value:Int )
	Return value
End

Function Shown:String( value:Float )
	Return value
End

' As a literal, so that a difference in white space can be seen.
Function Shown:String( value:String )
	value=value.Replace( "~~","~~~~" ).Replace( "~q","~~q" ).Replace( "~0","~~0" )
	Return "~q"+value.Replace( "~n","~~n" ).Replace( "~r","~~r" ).Replace( "~t","~~t" )+"~q"
End
