' A field that is never named cannot stop a build or a run, and does not cost Java the other fields.
Import "fields.java"

Extern
Function Describe:String( value:Object )="Fields.describe"
Function Clock:Int()="NoSuchClass.clock"
Public

Global ids:=0

Function NextId()
	ids+=1
	Return ids
End

Class Point
	Field x:=1
End

Class Save
	Field level:=3
	Field sprite:Sprite
	Field stamp:=Clock()
	Field backup:=New Save
	Field origin:=New Point
	Field name:="Ann"
	Field id:=NextId()
End

Function Main()
	Print Describe( New Save )
	Print ids
End
