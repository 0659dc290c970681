Strict
' An auction house that matches bids with offers, best price first.
Class Order
	Field trader:Int,amount:Int
	Method New( trader:Int,amount:Int )
		Self.trader=trader;Self.amount=amount
	End
End

Class Market
	Field bids:=New IntMap<List<Order>>,asks:=New IntMap<List<Order>>
	Field gold:Int[64]

	Method Place:Void( o:Order,price:Int,buy:Bool )
		Local own:=asks,other:=bids
		If buy Then own=bids;other=asks
		While o.amount>0 And Not other.IsEmpty()
			Local best:Int
			If buy Then best=other.FirstNode().Key Else best=other.LastNode().Key
			If (buy And best>price) Or (Not buy And best<price) Exit
			Local queue:=other.Get( best )
			Local head:=queue.First()
			Local n:=Min( o.amount,head.amount )
			o.amount-=n;head.amount-=n
			Local paid:=n*best
			If Not buy Then paid=-paid
			gold[o.trader]-=paid;gold[head.trader]+=paid
			If head.amount=0 Then queue.RemoveFirst()
			If queue.IsEmpty() Then other.Remove best
		Wend
		If o.amount=0 Return
		If Not own.Contains( price ) Then own.Set price,New List<Order>
		own.Get( price ).AddLast o
	End
End

Function Main:Int()
	For Local day:=0 Until 1200
		Local market:=New Market,mid:=1000
		For Local i:=0 Until 5000
			mid+=Rand( 3 )-1
			Local o:=New Order( Rand( 64 ),1+Rand( 20 ) )
			market.Place o,mid+Rand( 61 )-30,Rand( 2 )=0
		Next
		For Local g:=Eachin market.gold
			Mix g
		Next
	Next
	Print check
	Return 0
End

Global seed:Int=20111
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1103515245+12345
	Return ((seed Shr 16) & $7fff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
