Strict
' Turn-based party battles, with the order of turns rolled each round.
Class Fighter
	Field team:Int,hp:=100,poison:Int,initiative:Int
	Method Alive:Bool() Property
		Return hp>0
	End
	Method Hurt:Void( damage:Float )
		hp-=Int( damage )
	End
	Method Act:Void( foe:Fighter,ally:Fighter )
		foe.Hurt 8+Rand( 10 )
	End
End

Class Knight Extends Fighter
	Method Hurt:Void( damage:Float )
		Super.Hurt damage*0.7
	End
End

Class Rogue Extends Fighter
	Method Act:Void( foe:Fighter,ally:Fighter )
		foe.Hurt 5+Rand( 20 )
		If Not Knight( foe ) Then foe.poison=3
	End
End

Class Cleric Extends Fighter
	Method Act:Void( foe:Fighter,ally:Fighter )
		If ally.hp<40 Then ally.hp+=7;ally.poison=0 Else Super.Act foe,ally
	End
End

Class TurnOrder Extends List<Fighter>
	Method Compare:Int( a:Fighter,b:Fighter )
		Return b.initiative-a.initiative
	End
	Method Weakest:Fighter( team:Int )
		Local best:Fighter
		For Local f:=Eachin Self
			If f.team=team And f.Alive And (Not best Or f.hp<best.hp) Then best=f
		Next
		Return best
	End
End

Function Main:Int()
	For Local battle:=0 Until 60000
		Local all:=New TurnOrder
		For Local i:=0 Until 10
			Local f:Fighter
			Select Rand( 3 )
			Case 0 f=New Knight
			Case 1 f=New Rogue
			Default f=New Cleric
			End
			f.team=i Mod 2
			all.AddLast f
		Next
		For Local round:=1 To 40
			Local n:=0
			For Local f:=Eachin all
				f.initiative=Rand( 20 )*10+n;n+=1
			Next
			all.Sort
			For Local f:=Eachin all
				If f.poison>0 Then f.poison-=1;f.Hurt 4
				If Not f.Alive Continue
				Local foe:=all.Weakest( 1-f.team )
				If foe Then f.Act foe,all.Weakest( f.team )
			Next
			For Local f:=Eachin all
				If Not f.Alive Then all.RemoveEach f;Mix round+f.team
			Next
			If Not all.Weakest( 0 ) Or Not all.Weakest( 1 ) Exit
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
