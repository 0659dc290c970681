' Reads and writes JSON with Gson, a Java library from Maven Central:
'
'   mvn dependency:copy -Dartifact=com.google.code.gson:gson:2.13.2 -DoutputDirectory=lib
'   monkeyc scores.monkey --classpath lib/gson-2.13.2.jar
'   java -jar scores.jar
Strict

Extern

Interface Iterator="java.util.Iterator"
	Method HasNext:Bool()="hasNext"
	Method NextObject:Json()="next"
End

Class Json Abstract="com.google.gson.JsonElement"
	Function Parse:Json( text:String )="com.google.gson.JsonParser.parseString"
	Method AsInt:Int()="getAsInt"
	Method AsString:String()="getAsString"
End

Class JsonList Extends Json="com.google.gson.JsonArray"
	Method ObjectEnumerator:Iterator()="iterator"
End

Class JsonMap Extends Json="com.google.gson.JsonObject"
	Method Get:Json( key:String )="get"
	Method Set:Void( key:String,value:String )="addProperty"
	Method Set:Void( key:String,value:Json )="add"
End

Class Gson="com.google.gson.Gson"
	Method Write:String( value:Json )="toJson"
End

Class GsonBuilder="com.google.gson.GsonBuilder"
	Method Pretty:GsonBuilder()="setPrettyPrinting"
	Method Build:Gson()="create"
End

Public

Const SCORES:="[{name:'Ada',score:310},{name:'Grace',score:480},{name:'Edsger',score:95}]"

Function Main:Int()
	Local best:JsonMap
	For Local entry:=Eachin JsonList( Json.Parse( SCORES ) )
		Local player:=JsonMap( entry )
		If Not best Or player.Get( "score" ).AsInt()>best.Get( "score" ).AsInt() Then best=player
	Next

	Local report:=New JsonMap
	report.Set "title","Well done, "+best.Get( "name" ).AsString()
	report.Set "winner",best
	Print New GsonBuilder().Pretty().Build().Write( report )
	Return 0
End
