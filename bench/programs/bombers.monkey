' Bots lay bombs in a maze of crates, dodge the blasts and pick up bonuses.
Const ROUNDS:=1600
Const FLOOR_TILE=0,WALL=1,CRATE=2,MORE_BOMBS=3,MORE_RANGE=4

Global mapwidth:Int=21
Global mapheight:Int=15
Global map:Int[][]
Global danger:Int[][]
Global bombs:List<Bomb> = New List<Bomb>
Global flames:List<Flame> = New List<Flame>
Global bots:List<Bot> = New List<Bot>
Global dx:Int[]=[0,1,0,-1]
Global dy:Int[]=[-1,0,1,0]
Global blasts:Int,knockouts:Int

Class Flame
	Field x:Int,y:Int
	Field life:Float=1
	Method New(x:Int,y:Int)
		Self.x = x
		Self.y = y
	End Method
End Class

Class Bomb
	Field x:Int,y:Int,range:Int
	Field fuse:Int=24
	Field owner:Bot
	Field deleteme:Bool
	Method New(owner:Bot)
		Self.owner = owner
		x = owner.x
		y = owner.y
		range = owner.range
	End Method
	Method explode()
		deleteme = True
		owner.stock += 1
		blasts += 1
		flames.AddLast(New Flame(x,y))
		For Local d=0 Until 4
			For Local i=1 To range
				Local x2:Int=x+dx[d]*i
				Local y2:Int=y+dy[d]*i
				If map[x2][y2] = WALL Then Exit
				flames.AddLast(New Flame(x2,y2))
				If map[x2][y2] = CRATE
					Select Rand(6)
						Case 0
							map[x2][y2] = MORE_BOMBS
						Case 1
							map[x2][y2] = MORE_RANGE
						Default
							map[x2][y2] = FLOOR_TILE
					End Select
					Exit
				End If
				Local other:Bomb=bombat(x2,y2)
				If other Then other.explode()
			Next
		Next
	End Method
	Method markdanger()
		danger[x][y] += 40-fuse
		For Local d=0 Until 4
			For Local i=1 To range
				If solid(x+dx[d]*i,y+dy[d]*i) Then Exit
				danger[x+dx[d]*i][y+dy[d]*i] += 36-fuse-i
			Next
		Next
	End Method
End Class

Class Bot
	Field x:Int,y:Int
	Field stock:Int=1,range:Int=2
	Field walk:Float,speed:Float
	Field state:String="roam"
	Method New(x:Int,y:Int)
		Self.x = x
		Self.y = y
		speed = 0.3+Rand(20)/100.0
	End Method
	Method update()
		walk += speed
		If walk < 1 Then Return
		walk -= 1
		If danger[x][y] > 0 Then state = "flee" Else state = "roam"
		Local best:Int=danger[x][y]*10+8
		Local bestdir:Int=-1
		Local crates:Int=0
		For Local d=0 Until 4
			Local x2:Int=x+dx[d]
			Local y2:Int=y+dy[d]
			If map[x2][y2] = CRATE Then crates += 1
			If solid(x2,y2) Or bombat(x2,y2) <> Null Then Continue
			Local cost:Int=danger[x2][y2]*10+Rand(8)
			If map[x2][y2] >= MORE_BOMBS Then cost -= 8
			If cost < best
				best = cost
				bestdir = d
			End If
		Next
		If bestdir = -1 Then Return
		If state = "roam" And stock > 0 And (crates > 0 Or Rand(12) = 0)
			bombs.AddLast(New Bomb(Self))
			stock -= 1
		End If
		x += dx[bestdir]
		y += dy[bestdir]
		If map[x][y] = MORE_BOMBS Then stock += 1
		If map[x][y] = MORE_RANGE Then range = Min(range+1,7)
		map[x][y] = FLOOR_TILE
	End Method
End Class

Function solid:Bool(x:Int,y:Int)
	Return map[x][y] = WALL Or map[x][y] = CRATE
End Function

Function bombat:Bomb(x:Int,y:Int)
	For Local b:=Eachin bombs
		If b.x = x And b.y = y And b.deleteme = False Then Return b
	Next
	Return Null
End Function

Function newlevel()
	map = New Int[mapwidth][]
	danger = New Int[mapwidth][]
	bombs.Clear()
	flames.Clear()
	bots.Clear()
	For Local x=0 Until mapwidth
		map[x] = New Int[mapheight]
		danger[x] = New Int[mapheight]
		For Local y=0 Until mapheight
			If x=0 Or y=0 Or x=mapwidth-1 Or y=mapheight-1 Or (x Mod 2 = 0 And y Mod 2 = 0)
				map[x][y] = WALL
			Elseif x Mod 6 = 1 And y Mod 6 = 1
				bots.AddLast(New Bot(x,y))
			Elseif Rand(10) < 4
				map[x][y] = CRATE
			End If
		Next
	Next
End Function

Function updategame()
	For Local b:=Eachin bombs
		b.fuse -= 1
		If b.fuse <= 0 And Not b.deleteme Then b.explode()
	Next
	For Local y=0 Until mapheight
	For Local x=0 Until mapwidth
		danger[x][y] = 0
	Next
	Next
	For Local b:=Eachin bombs
		If b.deleteme Then bombs.Remove(b) Else b.markdanger()
	Next
	For Local f:=Eachin flames
		danger[f.x][f.y] += 100
		For Local b:=Eachin bots
			If b.x = f.x And b.y = f.y
				bots.Remove(b)
				knockouts += 1
			End If
		Next
		f.life -= 0.15
		If f.life <= 0 Then flames.Remove(f)
	Next
	For Local b:=Eachin bots
		b.update()
	Next
End Function

Function Main()
	For Local round=1 To ROUNDS
		newlevel()
		Local time:Int=0
		While bots.Count() > 1 And time < 1000
			updategame()
			time += 1
		Wend
		Mix time
		For Local b:=Eachin bots
			Mix b.x*100+b.y+b.range
		Next
	Next
	Print "blasts "+blasts
	Print "knockouts "+knockouts
	Print "checksum "+check
End Function

Global seed:Int=7741
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1664525+1013904223
	Return ((seed Shr 12) & $7ffff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
