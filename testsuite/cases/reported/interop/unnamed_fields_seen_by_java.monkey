' Java sees every field of an object that it is given, and of the objects that this leads to, with its declared type.
Extern
Class JavaClass="java.lang.Class"
	Method Named:JavaField( name:String )="getDeclaredField"
End
Class JavaField="java.lang.reflect.Field"
	Method Read:Object( owner:Object )="get"
End
Function ClassOf:JavaClass( value:Object )="java.lang.Object.getClass"
Function Show:String( value:Object )="java.util.Objects.toString"
Public

Class Item
	Field name:="key",log:String
End

Class Rare Extends Item
	Field worth:=7
End

Class Save
	Field lives:=3,pruned:Int
	Field item:Item=New Rare
End

Class Unseen
	Field noise:=Shout()
End

Function Shout:Int()
	Print "not reached"
End

Function Never:Void( save:Save )
	save.pruned=1
End

Function Peek:Object( owner:Object,name:String )
	Return ClassOf( owner ).Named( name ).Read( owner )
End

Global cheats:=False

Function Main()
	Local save:=New Save,unseen:=New Unseen
	If cheats Never save
	Print Show( Peek( save,"lives" ) )+" "+Show( Peek( save,"pruned" ) )
	Print Show( Peek( Peek( save,"item" ),"worth" ) )
End
