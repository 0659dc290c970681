' Generic Java signatures are met by erasure: String and Monkey classes pass as Object.
Strict

Extern
Interface ByText="java.util.Comparator"
	Method Compare:Int( a:String,b:String )="compare"
End

Interface ByCard="java.util.Comparator"
	Method Compare:Int( a:Card,b:Card )="compare"
End

Class Words="java.util.ArrayList"
	Method Add:Void( word:String )="add"
	Method Get:String( index:Int )="get"
	Method Remove:String( index:Int )="remove"
	Method Remove:Bool( word:String )="remove"
	Method Sort:Void( order:ByText )="sort"
	Method ToString:String()="toString"
End

Function SortCards:Void( cards:Card[],order:ByCard )="java.util.Arrays.sort"
Public

Class Card
	Field rank:Int

	Method New( rank:Int )
		Self.rank=rank
	End
End

Class Shortest Implements ByText
	Method Compare:Int( a:String,b:String )
		Return a.Length-b.Length
	End
End

Class Highest Implements ByCard
	Method Compare:Int( a:Card,b:Card )
		Return b.rank-a.rank
	End
End

Function Main:Int()
	Local words:=New Words
	For Local word:=Eachin ["pear","fig","banana","apple"]
		words.Add word
	Next
	words.Sort New Shortest
	Print words
	Print words.Remove( 0 )+" "+Int( words.Remove( "apple" ) )+" "+words.Get( 1 ).ToUpper()

	Local cards:=[New Card( 4 ),New Card( 11 ),New Card( 7 )]
	SortCards cards,New Highest
	Print cards[0].rank+" "+cards[1].rank+" "+cards[2].rank
	Return 0
End
