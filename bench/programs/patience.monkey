Strict
' A greedy player of Klondike patience, with a record of its moves.
Const ROUNDS:=18000

Global stock:Pile,waste:Pile
Global columns:Pile[7]
Global homes:Pile[4]
Global history:=New List<Move>
Global wins:Int,moves:Int

Class Card
	Private
	Field _id:Int
	Field _faceUp:Bool

	Public
	Method New( id:Int )
		_id=id
	End

	Method Rank:Int() Property
		Return _id Mod 13+1
	End

	Method Suit:Int() Property
		Return _id/13
	End

	Method IsRed:Bool() Property
		Return Suit=1 Or Suit=2
	End

	Method FaceUp:Bool() Property
		Return _faceUp
	End

	Method FaceUp:Void( value:Bool ) Property
		_faceUp=value
	End
End

Class Pile
	Field cards:=New Stack<Card>

	Method TopCard:Card() Property
		If cards.IsEmpty Then Return Null
		Return cards.Top()
	End

	Method Accepts:Bool( card:Card )
		Return False
	End

	Method FirstFaceUp:Int()
		For Local i:Int=0 Until cards.Length
			If cards.Get( i ).FaceUp Then Return i
		Next
		Return -1
	End

	Method MoveTo:Void( target:Pile,count:Int )
		Local hand:=New List<Card>
		For Local i:Int=1 To count
			hand.AddFirst cards.Pop()
		Next
		For Local card:Card=Eachin hand
			target.cards.Push card
		Next
		history.AddLast New Move( hand.First(),count )
		If TopCard<>Null Then TopCard.FaceUp=True
	End
End

Class Column Extends Pile
	Method Accepts:Bool( card:Card )
		If TopCard=Null Then Return card.Rank=13
		Return TopCard.IsRed<>card.IsRed And TopCard.Rank=card.Rank+1
	End
End

Class Home Extends Pile
	Method Accepts:Bool( card:Card )
		If TopCard=Null Then Return card.Rank=1
		Return TopCard.Suit=card.Suit And TopCard.Rank=card.Rank-1
	End
End

Class Move
	Field card:Card,count:Int

	Method New( card:Card,count:Int )
		Self.card=card
		Self.count=count
	End
End

Function Deal:Void()
	stock=New Pile
	waste=New Pile
	history.Clear
	For Local i:Int=0 Until 52
		stock.cards.Insert Rand( i+1 ),New Card( i )
	Next
	For Local i:Int=0 Until 4
		homes[i]=New Home
	Next
	For Local i:Int=0 Until 7
		columns[i]=New Column
		For Local j:Int=0 To i
			columns[i].cards.Push stock.cards.Pop()
		Next
		columns[i].TopCard.FaceUp=True
	Next
End

Function TryMove:Bool( source:Pile,count:Int,targets:Pile[] )
	If source.cards.IsEmpty Then Return False
	Local card:Card=source.cards.Get( source.cards.Length-count )
	For Local target:Pile=Eachin targets
		If target<>source And target.Accepts( card )
			source.MoveTo target,count
			Return True
		End
	Next
	Return False
End

Function PlayOne:Bool()
	For Local column:Pile=Eachin columns
		If TryMove( column,1,homes ) Then Return True
	Next
	If TryMove( waste,1,homes ) Then Return True
	For Local column:Pile=Eachin columns
		Local first:Int=column.FirstFaceUp()
		If first<0 Then Continue
		If first=0 And column.cards.Get( 0 ).Rank=13 Then Continue
		If TryMove( column,column.cards.Length-first,columns ) Then Return True
	Next
	Return TryMove( waste,1,columns )
End

Function PlayGame:Void()
	Deal
	Local idlePasses:Int=0
	While idlePasses<2
		If PlayOne()
			idlePasses=0
		Elseif stock.cards.IsEmpty
			While Not waste.cards.IsEmpty
				waste.TopCard.FaceUp=False
				stock.cards.Push waste.cards.Pop()
			Wend
			idlePasses+=1
		Else
			waste.cards.Push stock.cards.Pop()
			waste.TopCard.FaceUp=True
		End
	Wend
	Local done:Int=0
	For Local home:Pile=Eachin homes
		done+=home.cards.Length
	Next
	If done=52 Then wins+=1
	moves+=history.Count()
	For Local move:Move=Eachin history
		Mix move.card.Rank*move.count+move.card.Suit
	Next
End

Function Main:Int()
	For Local i:Int=1 To ROUNDS
		PlayGame
	Next
	Print "won "+wins+" of "+ROUNDS
	Print "moves "+moves
	Print "checksum "+check
	Return 0
End

Global seed:Int=7741
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1664525+1013904223
	Return ((seed Shr 12) & $7ffff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
