Strict
' The lifts of an office tower, and the people who wait for them.
Const FLOORS:=30
Global waiting:List<Person>[FLOORS]
Global clock:Int

Class Person
	Field target:Int,since:Int
	Method New( target:Int )
		Self.target=target;since=clock
	End
End

Class Lift
	Field level:Int,dir:=1,doors:Int
	Field riders:=New List<Person>

	Method Update:Void()
		If doors>0 Then doors-=1;Return
		For Local p:=Eachin riders
			If p.target=level
				riders.RemoveEach p
				Mix clock-p.since
				doors=2
			End
		Next
		If level=0 Then dir=1
		If level=FLOORS-1 Then dir=-1
		For Local p:=Eachin waiting[level]
			If riders.Count()>=10 Exit
			If Sgn( p.target-level )=dir
				waiting[level].RemoveEach p
				riders.AddLast p
				doors=2
			End
		Next
		If doors=0 Then level+=dir
	End
End

Function Main:Int()
	For Local i:=0 Until FLOORS
		waiting[i]=New List<Person>
	Next
	Local lifts:Lift[6]
	For Local i:=0 Until lifts.Length
		lifts[i]=New Lift
		lifts[i].level=i*5
	Next
	While clock<2500000
		clock+=1
		Local from:=Rand( FLOORS ),target:=Rand( FLOORS )
		If from<>target And waiting[from].Count()<12 Then waiting[from].AddLast New Person( target )
		For Local l:=Eachin lifts
			l.Update
		Next
	Wend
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
