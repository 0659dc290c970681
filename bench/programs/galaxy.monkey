Strict
' Empires send fleets between planets, until one holds the galaxy or time runs out.
Const ROUNDS:=500
Const PLANETS:=48

Global things:List<Thing>
Global planets:IntMap<Planet>
Global empires:Empire[]
Global delta:Float=0.25
Global fleetSpeed:Float=18
Global captures:Int,launches:Int

Interface Listener
	Method OnCapture:Void( planet:Planet,loser:Empire )
End

Class Thing Abstract
	Field x#,y#
	Field owner:Empire
	Field ships#

	Method Update:Void() Abstract

	Method DistanceTo#( other:Thing )
		Local dx#=other.x-x
		Local dy#=other.y-y
		Return Sqrt( dx*dx+dy*dy )
	End
End

Class Planet Extends Thing
	Field growth#

	Method New()
		x=Rand( 1000 )
		y=Rand( 800 )
		growth=0.5+Rand( 20 )/10.0
		ships=5+Rand( 30 )
	End

	Method Update:Void()
		If owner Then ships=Min( ships+growth*delta,300.0 )
	End

	Method Land:Void( fleet:Fleet )
		If fleet.owner=owner
			ships+=fleet.ships
			Return
		End
		ships-=fleet.ships
		If ships<0
			Local loser:=owner
			ships=-ships
			owner=fleet.owner
			captures+=1
			For Local listener:Listener=Eachin empires
				listener.OnCapture Self,loser
			Next
		End
	End
End

Class Fleet Extends Thing
	Field target:Planet
	Field node:list.Node<Thing>

	Method New( home:Planet,target:Planet )
		Self.target=target
		x=home.x
		y=home.y
		owner=home.owner
		ships=Floor( home.ships*0.6 )
		home.ships-=ships
		node=things.AddLast( Self )
		launches+=1
	End

	Method Update:Void()
		Local distance#=DistanceTo( target )
		If distance<=fleetSpeed*delta
			target.Land Self
			node.Remove
		Else
			x+=(target.x-x)/distance*fleetSpeed*delta
			y+=(target.y-y)/distance*fleetSpeed*delta
		End
	End
End

Class Empire Implements Listener
	Field id%,worlds%=1
	Field caution#
	Field grudges:=New IntMap<Float>

	Method New( id% )
		Self.id=id
		caution=0.8+Rand( 8 )/10.0
	End

	Method OnCapture:Void( planet:Planet,loser:Empire )
		If planet.owner=Self Then worlds+=1
		If loser=Self
			worlds-=1
			grudges.Set planet.owner.id,grudges.Get( planet.owner.id )+0.125
		End
	End

	Method Incoming#( planet:Planet )
		Local total#=0
		For Local thing:=Eachin things
			Local fleet:=Fleet( thing )
			If fleet And fleet.target=planet And fleet.owner=Self Then total+=fleet.ships
		Next
		Return total
	End

	Method Think:Void()
		Local home:=planets.Get( Rand( PLANETS ) )
		If home.owner<>Self Or home.ships<20 Then Return
		Local best:Planet,bestScore#=0
		For Local planet:=Eachin planets.Values()
			If planet.owner=Self Then Continue
			Local needed#=planet.ships*caution-Incoming( planet )
			If needed<0 Then Continue
			Local score#=planet.growth/(needed+home.DistanceTo( planet )*0.2+1)
			If planet.owner Then score*=1+grudges.Get( planet.owner.id )
			If score>bestScore
				best=planet
				bestScore=score
			End
		Next
		If best Then New Fleet( home,best )
	End
End

Function War:Void()
	things=New List<Thing>
	planets=New IntMap<Planet>
	empires=[]
	For Local i%=0 Until PLANETS
		Local planet:=New Planet
		planets.Add i,planet
		things.AddLast planet
		If i<5
			empires=empires.Resize( i+1 )
			empires[i]=New Empire( i )
			planet.owner=empires[i]
		End
	Next
	Local over?=False
	For Local tick%=1 To 2000
		For Local thing:=Eachin things
			thing.Update
		Next
		For Local empire:=Eachin empires
			empire.Think
			If empire.worlds=PLANETS Then over=True
		Next
		If over Then Exit
	Next
	For Local thing:=Eachin things
		Mix Int( thing.ships )
	Next
End

Function Main:Int()
	For Local i%=1 To ROUNDS
		War
	Next
	Print "launches "+launches
	Print "captures "+captures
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
