' Numbers and Bools are boxed where Java wants an object, but only if no overload takes them as they are.
Extern
Class Table<K,V>="java.util.TreeMap"
	Method Put( key:K,value:V )="put"
	Method Get:V( key:K )="get"
	Method ToString:String()="toString"
End

Class Numbers="java.util.ArrayList"
	Method Add:Void( value:Int )="add"
	Method RemoveAt:Int( index:Int )="remove"
	Method ToString:String()="toString"
End

Class Holder="java.util.concurrent.atomic.AtomicReference"
	Method New( value:Float )
	Method Whole:Int()="get"
	Method Real:Float()="get"
End

Function Decode:Int( text:String )="Long.decode"
Function Letter:Int( code:Int )="Character.valueOf"
Function Show:String( value:Int )="java.util.Objects.toString"
Public

Function Main()
	Local ages:=New Table<String,Int>
	ages.Put "ada",36
	ages.Put "ada",ages.Get( "ada" )+1
	Print ages
	Print ages.Get( "nobody" )

	' Put's Int result is a String in Java, which does no harm while it is dropped.
	Local names:=New Table<Int,String>
	names.Put 10,"ten"
	names.Put 9,"nine"
	names.Put 9,"NINE"
	Print names

	Local flags:=New Table<Float,Bool>
	flags.Put 0.5,True
	If flags.Get( 0.5 ) And Not flags.Get( 1.5 ) Print flags

	Local numbers:=New Numbers
	For Local i:=Eachin [7,2,1]
		numbers.Add i
	Next
	Print numbers.RemoveAt( 1 )+" "+numbers.ToString()

	Local holder:=New Holder( 2.75 )
	Print holder.Whole()+" "+holder.Real()
	Print Decode( "0x100000010" )+" "+Letter( 65 )+" "+Show( -3 )
End
