' Reads and writes JSON. Nothing converts between kinds of value: asking for the wrong kind throws JsonError.
Strict

Friend brl.json_parser

Private

Import brl.json_parser
Import brl.json_writer

Public

' Thrown for malformed text, a value of the wrong kind, or an index outside an array.
Class JsonError Extends Throwable
End

' Any JSON value. A subclass overrides either ToJson or PushJson.
Class JsonValue Abstract

#If MONKEYC_DIALECT="cerberus"
	' The Type of a JsonObject.
	Const OBJECTTYPE:Int=0

	' The Type of a JsonArray.
	Const ARRAYTYPE:Int=1

	' The Type of a JsonNull.
	Const NULLTYPE:Int=2

	' The Type of a JsonBool.
	Const BOOLTYPE:Int=3

	' The Type of a JsonNumber.
	Const NUMBERTYPE:Int=4

	' The Type of a JsonString.
	Const STRINGTYPE:Int=5

	' The kind of value, as one of the constants above.
	Method Type:Int() Property Abstract
#End

	' The value as a Bool. Throws unless it is a JsonBool.
	Method BoolValue:Bool()
		Throw WrongKind( Self,"true or false" )
	End

	' The value as an Int. Throws unless it is a JsonNumber.
	Method IntValue:Int()
		Throw WrongKind( Self,"a number" )
	End

	' The value as a Float. Throws unless it is a JsonNumber.
	Method FloatValue:Float()
		Throw WrongKind( Self,"a number" )
	End

	' The value as a String. Throws unless it is a JsonString.
	Method StringValue:String()
		Throw WrongKind( Self,"a string" )
	End

	' The JSON text, without white space.
	Method ToJson:String()
		Local pieces:=New StringStack
		PushJson( pieces )
		Return pieces.Join()
	End

	' Pushes the JSON text, in any number of pieces.
	Method PushJson:Void( pieces:StringStack )
		pieces.Push( ToJson() )
	End
End

' The JSON value `null`, which is an object and so differs from Monkey's Null.
Class JsonNull Extends JsonValue

	' The one that the parser and the getters use.
	Function Instance:JsonNull()
		Return shared
	End

#If MONKEYC_DIALECT="cerberus"
	' Always NULLTYPE, which tells this from the other kinds of JSON value.
	Method Type:Int() Property
		Return NULLTYPE
	End
#End

	' Always the text `null`.
	Method ToJson:String()
		Return "null"
	End

	Private

	Global shared:JsonNull=New JsonNull
End

' JSON's true or false.
Class JsonBool Extends JsonValue

	' A new object for the value.
	Method New( value:Bool )
		Self.value=value
	End

	' One of the two that the parser and the setters use.
	Function Instance:JsonBool( value:Bool )
		If value Return sharedTrue
		Return sharedFalse
	End

#If MONKEYC_DIALECT="cerberus"
	' Always BOOLTYPE, which tells this from the other kinds of JSON value.
	Method Type:Int() Property
		Return BOOLTYPE
	End
#End

	' The Bool that this JSON value holds.
	Method BoolValue:Bool()
		Return value
	End

	' "true" or "false".
	Method ToJson:String()
		If value Return "true"
		Return "false"
	End

	Private

	Global sharedTrue:JsonBool=New JsonBool( True )
	Global sharedFalse:JsonBool=New JsonBool( False )

	Field value:Bool
End

' A JSON string.
Class JsonString Extends JsonValue

	' A new object for the value.
	Method New( value:String )
		Self.value=value
	End

	' An object for the value.
	Function Instance:JsonString( value:String )
		Return New JsonString( value )
	End

#If MONKEYC_DIALECT="cerberus"
	' Always STRINGTYPE, which tells this from the other kinds of JSON value.
	Method Type:Int() Property
		Return STRINGTYPE
	End
#End

	' The string itself, without JSON's quotes and escapes.
	Method StringValue:String()
		Return value
	End

	' The value in quotes, with quotes, backslashes and control characters escaped.
	Method ToJson:String()
		Return Quote( value )
	End

	Private

	Field value:String
End

' A JSON number. It keeps its text, and so loses no digits on the way through.
Class JsonNumber Extends JsonValue

	' A new object for the text, which is not checked.
	Method New( text:String )
		Self.text=text
	End

	' An object for the text.
	Function Instance:JsonNumber( text:String )
		Return New JsonNumber( text )
	End

#If MONKEYC_DIALECT="cerberus"
	' Always NUMBERTYPE, which tells this from the other kinds of JSON value.
	Method Type:Int() Property
		Return NUMBERTYPE
	End
#End

	' The number without its fraction, however it is spelt.
	Method IntValue:Int()
		Return WholePart( text )
	End

	' The text, converted to Float.
	Method FloatValue:Float()
		Return Float( text )
	End

	' The number as it is written in JSON.
	Method ToJson:String()
		Return text
	End

	Private

	Field text:String
End

' A JSON object. It is written with its keys in StringMap order.
' ```
' Import brl.json
'
' Local ship:=New JsonObject( "{~qlives~q:3}" )
' Print ship.GetInt( "lives" )    '> 3
' ship.SetString "name","Wasp"
' Print ship.ToJson()             '> {"lives":3,"name":"Wasp"}
' ```
Class JsonObject Extends JsonValue

	' An empty object.
	Method New()
		entries=New StringMap<JsonValue>
	End

	' Parses text that must hold an object.
	Method New( json:String )
		Local parsed:=New JsonParser( json ).ParseValue()
		If JsonObject( parsed )=Null Throw WrongKind( parsed,"an object" )
		entries=JsonObject( parsed ).entries
	End

	' An object that shares the map.
	Method New( entries:StringMap<JsonValue> )
		Self.entries=entries
	End

#If MONKEYC_DIALECT="cerberus"
	' Always OBJECTTYPE, which tells this from the other kinds of JSON value.
	Method Type:Int() Property
		Return OBJECTTYPE
	End
#End

	' Whether the key is present.
	Method Contains:Bool( key:String )
		Return entries.Contains( key )
	End

	' The live map of entries.
	Method GetData:StringMap<JsonValue>()
		Return entries
	End

	' The key's value, or the fallback if the key is absent. A stored Null is given as JsonNull.
	Method Get:JsonValue( key:String,fallback:JsonValue=Null )
		Local value:=entries.Get( key )
		If value Return value
		If entries.Contains( key ) Return JsonNull.Instance()
		Return fallback
	End

	' The key's value as a Bool, or the fallback if the key is absent.
	Method GetBool:Bool( key:String,fallback:Bool=False )
		Local value:=Get( key )
		If value Return value.BoolValue()
		Return fallback
	End

	' The key's value as an Int, or the fallback if the key is absent.
	Method GetInt:Int( key:String,fallback:Int=0 )
		Local value:=Get( key )
		If value Return value.IntValue()
		Return fallback
	End

	' The key's value as a Float, or the fallback if the key is absent.
	Method GetFloat:Float( key:String,fallback:Float=0 )
		Local value:=Get( key )
		If value Return value.FloatValue()
		Return fallback
	End

	' The key's value as a String, or the fallback if the key is absent.
	Method GetString:String( key:String,fallback:String="" )
		Local value:=Get( key )
		If value Return value.StringValue()
		Return fallback
	End

	' Adds the key or replaces its value.
	Method Set:Void( key:String,value:JsonValue )
		entries.Set( key,value )
	End

	' Sets the key to a Bool.
	Method SetBool:Void( key:String,value:Bool )
		Set( key,JsonBool.Instance( value ) )
	End

	' Sets the key to an Int.
	Method SetInt:Void( key:String,value:Int )
		Set( key,New JsonNumber( String( value ) ) )
	End

	' Sets the key to a Float.
	Method SetFloat:Void( key:String,value:Float )
		Set( key,New JsonNumber( String( value ) ) )
	End

	' Sets the key to a String.
	Method SetString:Void( key:String,value:String )
		Set( key,New JsonString( value ) )
	End

	' Pushes the JSON text.
	Method PushJson:Void( pieces:StringStack )
		PushObject( entries,pieces )
	End

	Private

	Field entries:StringMap<JsonValue>
End

' A JSON array, of fixed length.
Class JsonArray Extends JsonValue

	' An array of nulls.
	Method New( length:Int )
		items=New JsonValue[length]
	End

	' An array that shares the items.
	Method New( items:JsonValue[] )
		Self.items=items
	End

#If MONKEYC_DIALECT="cerberus"
	' Always ARRAYTYPE, which tells this from the other kinds of JSON value.
	Method Type:Int() Property
		Return ARRAYTYPE
	End
#End

	' The number of items.
	Method Length:Int() Property
		Return items.Length
	End

	' The array that holds the items. It is not a copy.
	Method GetData:JsonValue[]()
		Return items
	End

	' The item at an index. A stored Null is given as JsonNull.
	Method Get:JsonValue( index:Int )
		Return OrJsonNull( items[Checked( index )] )
	End

	' The item at an index, as a Bool.
	Method GetBool:Bool( index:Int )
		Return Get( index ).BoolValue()
	End

	' The item at an index, as an Int.
	Method GetInt:Int( index:Int )
		Return Get( index ).IntValue()
	End

	' The item at an index, as a Float.
	Method GetFloat:Float( index:Int )
		Return Get( index ).FloatValue()
	End

	' The item at an index, as a String.
	Method GetString:String( index:Int )
		Return Get( index ).StringValue()
	End

	' Replaces the item at an index.
	Method Set:Void( index:Int,value:JsonValue )
		items[Checked( index )]=value
	End

	' Replaces the item at an index with a Bool.
	Method SetBool:Void( index:Int,value:Bool )
		Set( index,JsonBool.Instance( value ) )
	End

	' Replaces the item at an index with an Int.
	Method SetInt:Void( index:Int,value:Int )
		Set( index,New JsonNumber( String( value ) ) )
	End

	' Replaces the item at an index with a Float.
	Method SetFloat:Void( index:Int,value:Float )
		Set( index,New JsonNumber( String( value ) ) )
	End

	' Replaces the item at an index with a String.
	Method SetString:Void( index:Int,value:String )
		Set( index,New JsonString( value ) )
	End

	' Pushes the JSON text.
	Method PushJson:Void( pieces:StringStack )
		PushArray( items,pieces )
	End

	Private

	Field items:JsonValue[]

	Method Checked:Int( index:Int )
		If index<0 Or index>=items.Length Throw Failure( "index "+index+" is out of range for an array of length "+items.Length )
		Return index
	End
End

' Reads values from JSON text.
Class JsonParser

	' A parser at the start of the text.
	Method New( json:String )
		reader=New Reader( json )
	End

	' Reads the next value, and leaves what follows it. Throws if it is malformed, or nested more than 4096 deep.
	Method ParseValue:JsonValue()
		Return reader.ParseAtDepth( 0 )
	End

	Private

	Field reader:Reader
End

Private

Function Failure:Throwable( cause:String )
	Return Explain( New JsonError,cause )
End

Function WrongKind:Throwable( value:JsonValue,wanted:String )
	Return Failure( "the program asked for "+wanted+", but the value is "+KindOf( value ) )
End

Function KindOf:String( value:JsonValue )
	If JsonObject( value ) Return "an object"
	If JsonArray( value ) Return "an array"
	If JsonString( value ) Return "a string"
	If JsonNumber( value ) Return "a number"
	If JsonBool( value ) Or JsonNull( value ) Return value.ToJson()
	Return "of another kind"
End

Extern Private

Function Explain:Throwable( thrown:Throwable,cause:String )="org.monkeyc.runtime.Thrown.explain"
