' Lists the commonest words of the files that it is given: arguments, files, maps and sorting.
'   monkeyc run examples/wordcount.monkey README.md
Strict

Import os

Const SHOWN:=10

Class Ranking Extends Stack<map.Node<String,Int>>
	Method Compare:Int( a:map.Node<String,Int>,b:map.Node<String,Int> )
		If a.Value<>b.Value Return b.Value-a.Value
		Return a.Key.Compare( b.Key )
	End
End

Function CountWords:Void( text:String,counts:StringMap<Int> )
	Local word:=""
	For Local code:=Eachin text.ToLower()+" "
		If (code>="a"[0] And code<="z"[0]) Or code>=$c0
			word+=String.FromChar( code )
		Else If word
			counts.Set word,counts.Get( word )+1
			word=""
		End
	Next
End

Function Main:Int()
	Local paths:=AppArgs()[1..]
	If Not paths Error "name one or more text files"

	Local counts:=New StringMap<Int>
	For Local path:=Eachin paths
		If FileType( path )<>FILETYPE_FILE Error "there is no file "+path
		CountWords LoadString( path ),counts
	Next

	Local ranking:=New Ranking
	For Local entry:=Eachin counts
		ranking.Push entry
	Next
	ranking.Sort
	For Local i:=0 Until Min( SHOWN,ranking.Length )
		Local entry:=ranking.Get( i ),padded:="      "+entry.Value
		Print padded[-6..]+" "+entry.Key
	Next
	Return 0
End
