' Finds classes, variables and functions by name while the program runs.
' Set #REFLECTION_FILTER to the paths of the modules to describe, separated by ; or |, where * stands for any text.
' Values travel as objects: a Bool, Int, Float or String in its box class, and an array in an ArrayObject.
Strict

' Set for an extern declaration.
Const ATTRIBUTE_EXTERN:Int=1
' Set for a private declaration.
Const ATTRIBUTE_PRIVATE:Int=2
' Set for an abstract class or method, and for an interface.
Const ATTRIBUTE_ABSTRACT:Int=4
' Set for a final class or method.
Const ATTRIBUTE_FINAL:Int=8
' Set for an interface.
Const ATTRIBUTE_INTERFACE:Int=16

' Describes a Const of the program.
Class ConstInfo Extends ReflectedInfo
	' The type that the constant is declared with.
	Method Type:ClassInfo() Property
		Return type
	End

	' The constant's value, in a box if it is not an object.
	Method GetValue:Object()
		Return Perform( operation,Null,Null,[] )
	End
End

' Describes a Global of the program, and can read and assign it.
Class GlobalInfo Extends ReflectedInfo
	' The type that the Global is declared with.
	Method Type:ClassInfo() Property
		Return type
	End

	' The Global's current value, in a box if it is not an object.
	Method GetValue:Object()
		Return Perform( operation,Null,Null,[] )
	End

	' Assigns to the Global. A value that is not an object must be boxed.
	Method SetValue:Void( value:Object )
		Perform operation+1,Null,value,[]
	End
End

' Describes a Field of a class, and can read and assign it in any object of that class.
Class FieldInfo Extends ReflectedInfo
	' The type that the Field is declared with.
	Method Type:ClassInfo() Property
		Return type
	End

	' Its value in the given object.
	Method GetValue:Object( instance:Object )
		Return Perform( operation,instance,Null,[] )
	End

	' Assigns to it in the given object.
	Method SetValue:Void( instance:Object,value:Object )
		Perform operation+1,instance,value,[]
	End
End

' A method or a property.
Class MethodInfo Extends ReflectedInfo
	' The type of its result, or Null for Void.
	Method ReturnType:ClassInfo() Property
		Return type
	End

	' The types of all its parameters.
	Method ParameterTypes:ClassInfo[]() Property
		Return parameters
	End

	' Calls it as ordinary code would, so an override runs. Void gives Null.
	Method Invoke:Object( instance:Object,arguments:Object[] )
		Return Call( instance,arguments )
	End
End

' A function or a constructor.
Class FunctionInfo Extends ReflectedInfo
	' The type of its result, or Null for Void.
	Method ReturnType:ClassInfo() Property
		Return type
	End

	' The types of all its parameters.
	Method ParameterTypes:ClassInfo[]() Property
		Return parameters
	End

	' Calls it. Void gives Null.
	Method Invoke:Object( arguments:Object[] )
		Return Call( Null,arguments )
	End
End

' A class or an interface. The box classes stand for Bool, Int, Float, String and arrays.
Class ClassInfo Extends ReflectedInfo
	' The class that it extends; Null for Object.
	Method SuperClass:ClassInfo() Property
		Return type
	End

	' The interfaces that its own header names.
	Method Interfaces:ClassInfo[]() Property
		Return parameters
	End

	' Whether it is the other class, or has it as an ancestor or an interface.
	Method ExtendsClass:Bool( other:ClassInfo )
		If other=Self Return True
		For Local named:=Eachin parameters
			If named.ExtendsClass( other ) Return True
		Next
		Return type And type.ExtendsClass( other )
	End

	' Makes an object, as a bare New does. Stops for an abstract class.
	Method NewInstance:Object()
		Return Call( Null,[] )
	End

	' Its constructors, which are named new.
	Method GetConstructors:FunctionInfo[]()
		Return constructors.ToArray()
	End

	' The constructor with exactly these parameter types, or Null.
	Method GetConstructor:FunctionInfo( types:ClassInfo[] )
		Return constructors.Find( "new",types,False )
	End

	' Its constants; with inherited, those of its ancestors come first.
	Method GetConsts:ConstInfo[]( inherited:Bool )
		Return consts.ToArray( inherited )
	End

	' Its globals; with inherited, those of its ancestors come first.
	Method GetGlobals:GlobalInfo[]( inherited:Bool )
		Return globals.ToArray( inherited )
	End

	' Its fields; with inherited, those of its ancestors come first.
	Method GetFields:FieldInfo[]( inherited:Bool )
		Return fields.ToArray( inherited )
	End

	' Its methods; with inherited, those of its ancestors come first.
	Method GetMethods:MethodInfo[]( inherited:Bool )
		Return methods.ToArray( inherited )
	End

	' Its functions; with inherited, those of its ancestors come first.
	Method GetFunctions:FunctionInfo[]( inherited:Bool )
		Return functions.ToArray( inherited )
	End

	' The constant of that name, or Null.
	Method GetConst:ConstInfo( name:String,inherited:Bool=True )
		Return consts.Find( name,[],inherited )
	End

	' The global of that name, or Null.
	Method GetGlobal:GlobalInfo( name:String,inherited:Bool=True )
		Return globals.Find( name,[],inherited )
	End

	' The field of that name, or Null.
	Method GetField:FieldInfo( name:String,inherited:Bool=True )
		Return fields.Find( name,[],inherited )
	End

	' The method of that name with exactly these parameter types, or Null.
	Method GetMethod:MethodInfo( name:String,types:ClassInfo[],inherited:Bool=True )
		Return methods.Find( name,types,inherited )
	End

	' The function of that name with exactly these parameter types, or Null.
	Method GetFunction:FunctionInfo( name:String,types:ClassInfo[],inherited:Bool=True )
		Return functions.Find( name,types,inherited )
	End

	' For an array class, the type of its elements; else Null.
	Method ElementType:ClassInfo() Property
		Return element
	End

	' The length of a boxed array of this class.
	Method ArrayLength:Int( boxedArray:Object )
		Return UnboxInt( Perform( ArrayOperation( 0 ),boxedArray,Null,[] ) )
	End

	' An element of a boxed array of this class.
	Method GetElement:Object( boxedArray:Object,index:Int )
		Return Perform( ArrayOperation( 1 ),boxedArray,Null,[BoxInt( index )] )
	End

	' Assigns to an element of a boxed array of this class.
	Method SetElement:Void( boxedArray:Object,index:Int,value:Object )
		Perform ArrayOperation( 2 ),boxedArray,value,[BoxInt( index )]
	End

	' Makes a boxed array of this class.
	Method NewArray:Object( length:Int )
		Return Perform( ArrayOperation( 3 ),Null,Null,[BoxInt( length )] )
	End

	Private

	Field consts:=New Table<ConstInfo>
	Field globals:=New Table<GlobalInfo>
	Field fields:=New Table<FieldInfo>
	Field methods:=New Table<MethodInfo>
	Field functions:=New Table<FunctionInfo>
	Field constructors:=New Table<FunctionInfo>
	Field element:ClassInfo
	Field firstArrayOperation:Int

	Method ArrayOperation:Int( offset:Int )
		If Not element Error name+" is not an array class"
		Return firstArrayOperation+offset
	End

	Method Inherit:Void( base:ClassInfo )
		consts.inherited=base.consts
		globals.inherited=base.globals
		fields.inherited=base.fields
		methods.inherited=base.methods
		functions.inherited=base.functions
	End
End

' The class of that name, or Null. The module path may be left out when the rest is unique.
Function GetClass:ClassInfo( name:String )
	Return Registry().classes.FindQualified( name,[],False )
End

' The nearest reflected class of an object. For Null, or when nothing is reflected, a class named ?.
Function GetClass:ClassInfo( instance:Object )
	Local all:=Registry()
	Local found:ClassInfo
	If instance found=all.ClassAt( ClassOf( instance ) )
	If found Return found
	Return all.unknown
End

' The class that stands for Bool.
Function BoolClass:ClassInfo()
	Return GetClass( BOXES+"BoolObject" )
End

' The class that stands for Int.
Function IntClass:ClassInfo()
	Return GetClass( BOXES+"IntObject" )
End

' The class that stands for Float.
Function FloatClass:ClassInfo()
	Return GetClass( BOXES+"FloatObject" )
End

' The class that stands for String.
Function StringClass:ClassInfo()
	Return GetClass( BOXES+"StringObject" )
End

' The class that stands for arrays of a type such as Int, String[] or main.Tile, if a reflected declaration has one.
Function ArrayClass:ClassInfo( elementType:String )
	Return GetClass( BOXES+"ArrayObject<"+elementType+">" )
End

' All reflected classes.
Function GetClasses:ClassInfo[]()
	Return Registry().classes.ToArray()
End

' All reflected module-level constants.
Function GetConsts:ConstInfo[]()
	Return Registry().modules.consts.ToArray()
End

' All reflected module-level globals.
Function GetGlobals:GlobalInfo[]()
	Return Registry().modules.globals.ToArray()
End

' All reflected module-level functions.
Function GetFunctions:FunctionInfo[]()
	Return Registry().modules.functions.ToArray()
End

' The module-level constant of that name, or Null. The module path may be left out when the rest is unique.
Function GetConst:ConstInfo( name:String )
	Return Registry().modules.consts.FindQualified( name,[],False )
End

' The module-level global of that name, or Null. The module path may be left out when the rest is unique.
Function GetGlobal:GlobalInfo( name:String )
	Return Registry().modules.globals.FindQualified( name,[],False )
End

' The module-level function of that name with exactly these parameter types, or Null.
Function GetFunction:FunctionInfo( name:String,types:ClassInfo[] )
	Return Registry().modules.functions.FindQualified( name,types,True )
End

' The compiler writes these three for each program. Classes and operations go by number, and -1 means none.
Extern Private

' Calls the Add functions below: first for every class, each after its supertypes, and then for the members.
Function Describe:Void()="<generated>"
Function ClassOf:Int( instance:Object )="<generated>"
Function Perform:Object( operation:Int,instance:Object,value:Object,arguments:Object[] )="<generated>"

Private

#If MONKEYC_DIALECT="cerberus"
Const BOXES:String="cerberus.boxes."
#Else
Const BOXES:String="monkey.boxes."
#End

' Without an initialiser, so that the initialisers of other Globals can use reflection too.
Global registered:Registered

' What all the Info classes share. For a class, type is its base and parameters are its interfaces.
Class ReflectedInfo
	' Its name; with the module path for a class and for what a module declares.
	Method Name:String() Property
		Return name
	End

	' A sum of the ATTRIBUTE_ constants.
	Method Attributes:Int() Property
		Return attributes
	End

	Private

	Field name:String
	Field attributes:Int
	Field type:ClassInfo
	Field parameters:ClassInfo[]
	Field operation:Int=-1

	Method Takes:Bool( types:ClassInfo[] )
		If types.Length<>parameters.Length Return False
		For Local i:=0 Until types.Length
			If types[i]<>parameters[i] Return False
		Next
		Return True
	End

	Method Call:Object( instance:Object,arguments:Object[] )
		If operation<0 Error "reflection cannot make an object of an abstract class"
		If Not ClassInfo( Self ) And arguments.Length<parameters.Length
			Error name+" was invoked with "+arguments.Length+" arguments, but takes "+parameters.Length
		End
		Return Perform( operation,instance,Null,arguments )
	End
End

' The members of one kind in one scope.
Class Table<T>
	Field inherited:Table<T>
	Field items:=New Stack<T>
	Field byName:=New StringMap<Stack<T>>

	Method Add:Void( item:T,name:String,attributes:Int,type:Int,parameters:Int[],operation:Int )
		item.name=name
		item.attributes=attributes
		item.type=registered.ClassAt( type )
		item.parameters=New ClassInfo[parameters.Length]
		For Local i:=0 Until parameters.Length
			item.parameters[i]=registered.ClassAt( parameters[i] )
		Next
		item.operation=operation
		items.Push item
		Index item,name
		Local dot:=name.FindLast( ".",(name+"<").Find( "<" ) )
		If dot>=0 Index item,name[dot+1..]
	End

	Method Index:Void( item:T,name:String )
		If Not byName.Contains( name ) byName.Set name,New Stack<T>
		byName.Get( name ).Push item
	End

	Method ToArray:T[]( withInherited:Bool=False )
		If Not withInherited Or Not inherited Return items.ToArray()
		Local all:=New Stack<T>( inherited.ToArray( True ) )
		all.Push items.ToArray()
		Return all.ToArray()
	End

	Method Find:T( name:String,types:ClassInfo[],withInherited:Bool )
		Local found:=FindQualified( name,types,True )
		If Not found And withInherited And inherited Return inherited.Find( name,types,True )
		Return found
	End

	' A name without its module path may fit several items, and then gives none.
	Method FindQualified:T( name:String,types:ClassInfo[],byTypes:Bool )
		Local named:=byName.Get( name )
		If Not named Return Null
		Local found:T
		For Local item:=Eachin named
			If byTypes And Not item.Takes( types ) Continue
			If found Return Null
			found=item
		Next
		Return found
	End
End

Class Registered
	Field classes:=New Table<ClassInfo>
	Field modules:=New ClassInfo
	Field unknown:=New ClassInfo

	Method ClassAt:ClassInfo( number:Int )
		If number<0 Return Null
		Return classes.items.Get( number )
	End
End

Function Registry:Registered()
	If Not registered
		registered=New Registered
		registered.unknown.name="?"
		Describe
	End
	Return registered
End

Function ScopeAt:ClassInfo( owner:Int )
	If owner<0 Return registered.modules
	Return registered.ClassAt( owner )
End

Function AddClass:Void( name:String,attributes:Int,base:Int,interfaces:Int[],operation:Int )
	Local added:=New ClassInfo
	registered.classes.Add added,name,attributes,base,interfaces,operation
	If added.type added.Inherit added.type
End

Function AddArray:Void( box:Int,element:Int,firstOperation:Int )
	ScopeAt( box ).element=registered.ClassAt( element )
	ScopeAt( box ).firstArrayOperation=firstOperation
End

Function AddConst:Void( owner:Int,name:String,attributes:Int,type:Int,operation:Int )
	ScopeAt( owner ).consts.Add New ConstInfo,name,attributes,type,[],operation
End

Function AddGlobal:Void( owner:Int,name:String,attributes:Int,type:Int,operation:Int )
	ScopeAt( owner ).globals.Add New GlobalInfo,name,attributes,type,[],operation
End

Function AddField:Void( owner:Int,name:String,attributes:Int,type:Int,operation:Int )
	ScopeAt( owner ).fields.Add New FieldInfo,name,attributes,type,[],operation
End

Function AddMethod:Void( owner:Int,name:String,attributes:Int,result:Int,parameters:Int[],operation:Int )
	ScopeAt( owner ).methods.Add New MethodInfo,name,attributes,result,parameters,operation
End

Function AddFunction:Void( owner:Int,name:String,attributes:Int,result:Int,parameters:Int[],operation:Int )
	ScopeAt( owner ).functions.Add New FunctionInfo,name,attributes,result,parameters,operation
End

Function AddConstructor:Void( owner:Int,name:String,attributes:Int,result:Int,parameters:Int[],operation:Int )
	ScopeAt( owner ).constructors.Add New FunctionInfo,name,attributes,result,parameters,operation
End

' The box is the given value after a cast, so it is Null if that has another class.
Function RequireBox:Object( box:Object,wanted:String )
	If Not box Error "reflection needs a boxed "+wanted+" here, but was given Null or another class of object"
	Return box
End
