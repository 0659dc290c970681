' Deals hands of poker from a shuffled pack, and counts each kind of hand.
Class Card
	Field rank:Int,suit:Int
	Method New(rank:Int,suit:Int)
		Self.rank=rank
		Self.suit=suit
	End
End

Class Hand Extends Stack<Card>
	Method Compare:Int(a:Card,b:Card)
		Return a.rank-b.rank
	End
	Method Kind:String()
		Sort()
		Local counts:=New IntMap<Int>,flush:=True
		For Local card:=Eachin Self
			counts.Set(card.rank,counts.Get(card.rank)+1)
			If card.suit<>Get(0).suit Then flush=False
		Next
		Local most:=0
		For Local count:=Eachin counts.Values()
			most=Max(most,count)
		Next
		Local straight:=most=1 And Top().rank-Get(0).rank=4
		If straight And flush Then Return "straight flush"
		If most=4 Then Return "four of a kind"
		If counts.Count()=2 Then Return "full house"
		If flush Then Return "flush"
		If straight Then Return "straight"
		If most=3 Then Return "three of a kind"
		If counts.Count()=3 Then Return "two pairs"
		If most=2 Then Return "pair"
		Return "high card"
	End
End

Function NewPack:Stack<Card>()
	Local pack:=New Stack<Card>
	For Local suit:=0 To 3
		For Local rank:=2 To 14
			pack.Push(New Card(rank,suit))
		Next
	Next
	For Local i:=pack.Length()-1 To 1 Step -1
		Local j:Int=Rnd(i+1)
		Local card:=pack.Get(i)
		pack.Set(i,pack.Get(j))
		pack.Set(j,card)
	Next
	Return pack
End

Function Main()
	Local tally:=New StringMap<Int>
	For Local round:=1 To 200000
		Local pack:=NewPack()
		While pack.Length()>=5
			Local hand:=New Hand
			For Local i:=1 To 5
				hand.Push(pack.Pop())
			Next
			Local kind:=hand.Kind()
			tally.Set(kind,tally.Get(kind)+1)
		Wend
	Next
	For Local kind:=Eachin tally.Keys()
		Print kind+": "+tally.Get(kind)
	Next
End
