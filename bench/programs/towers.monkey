' Tower defence: creeps follow waypoints, towers pick targets, and shells home in and splash.
Global wayx:Int[]=[0,600,600,40,40,600,600,0]
Global wayy:Int[]=[40,40,160,160,300,300,440,440]
Global creeps:List<Creep>=New List<Creep>
Global towers:List<Tower>=New List<Tower>
Global shells:List<Shell>=New List<Shell>
Global gold:Int,leaks:Int

Class Creep
	Field x:Float,y:Float,speed:Float,walked:Float
	Field health:Int,way:Int=1,slowed:Int
	Field dead:Bool
	Method New(health:Int,speed:Float)
		x=wayx[0]
		y=wayy[0]
		Self.health=health
		Self.speed=speed
	End
	Method Update()
		Local pace:Float=speed
		If slowed>0 Then slowed-=1; pace*=0.5
		Local d:Float=Distance(x,y,wayx[way],wayy[way])
		If d<=pace
			way+=1
			If way=wayx.Length Then dead=True; leaks+=1
		Else
			x+=(wayx[way]-x)/d*pace
			y+=(wayy[way]-y)/d*pace
			walked+=pace
		End
	End
End

Class Tower
	Field x:Float,y:Float,kind:String,reload:Int
	Method New(x:Float,y:Float,kind:String)
		Self.x=x
		Self.y=y
		Self.kind=kind
	End
	Method Update()
		reload-=1
		If reload>0 Then Return
		Local best:Creep
		For Local c:=Eachin creeps
			If Distance(x,y,c.x,c.y)<90 And (best=Null Or c.walked>best.walked) Then best=c
		Next
		If best=Null Then Return
		shells.AddLast(New Shell(x,y,best,kind))
		If kind="gun" Then reload=8 Else reload=30
	End
End

Class Shell
	Field x:Float,y:Float,target:Creep,kind:String
	Field dead:Bool
	Method New(x:Float,y:Float,target:Creep,kind:String)
		Self.x=x
		Self.y=y
		Self.target=target
		Self.kind=kind
	End
	Method Update()
		Local d:Float=Distance(x,y,target.x,target.y)
		If d>5
			x+=(target.x-x)/d*5
			y+=(target.y-y)/d*5
			Return
		End
		dead=True
		Select kind
		Case "gun"
			target.health-=6
		Case "frost"
			target.slowed=40
		Case "bomb"
			For Local c:=Eachin creeps
				If Distance(x,y,c.x,c.y)<30 Then c.health-=4
			Next
		End
	End
End

Function Distance:Float(x1:Float,y1:Float,x2:Float,y2:Float)
	Return Sqrt((x2-x1)*(x2-x1)+(y2-y1)*(y2-y1))
End

Function Main()
	Local kinds:=["gun","frost","bomb"]
	For Local i:=0 Until 60
		towers.AddLast(New Tower(Rnd(640),Rnd(480),kinds[i Mod 3]))
	Next
	For Local frame:=0 Until 120000
		If frame Mod 8=0 Then creeps.AddLast(New Creep(100+Int(Rnd(400)),1+Rnd(1)))
		For Local c:=Eachin creeps
			c.Update()
			If c.health<=0 Then c.dead=True; gold+=5
		Next
		For Local t:=Eachin towers
			t.Update()
		Next
		For Local s:=Eachin shells
			s.Update()
		Next
		For Local c:=Eachin creeps
			If c.dead Then creeps.Remove(c)
		Next
		For Local s:=Eachin shells
			If s.dead Then shells.Remove(s)
		Next
	Next
	Print "gold "+gold+", leaks "+leaks+", creeps "+creeps.Count()
End
