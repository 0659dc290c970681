' A farming game: soil dries, crops grow, and farmhands take the nearest job from a board.
Const ROUNDS:=3000

Global size:Int=32
Global plots:Plot[][]
Global kinds:Stack<CropKind> = New Stack<CropKind>
Global jobs:List<Job> = New List<Job>
Global hands:List<Hand> = New List<Hand>
Global barn:StringMap<Int> = New StringMap<Int>
Global weather:String="sun"
Global money:Int,harvests:Int,withered:Int

Class CropKind
	Field name:String
	Field rate:Float,thirst:Float
	Field price:Int
	Method New(line:String)
		Local parts:String[]=line.Split(",")
		name = parts[0]
		rate = Int(parts[1])/1000.0
		thirst = Int(parts[2])/1000.0
		price = Int(parts[3])
	End Method
End Class

Class Plot
	Field x:Int,y:Int
	Field water:Float=0.5
	Field growth:Float
	Field crop:CropKind
	Field booked:Bool
	Method New(x:Int,y:Int)
		Self.x = x
		Self.y = y
	End Method
	Method Ripe:Bool() Property
		Return growth >= 1
	End Method
	Method update()
		Select weather
			Case "sun"
				water -= 0.004
			Case "cloud"
				water -= 0.001
			Case "rain"
				water += 0.015
		End Select
		If x > 0 Then water += (plots[x-1][y].water-water)*0.02
		If y > 0 Then water += (plots[x][y-1].water-water)*0.02
		If crop <> Null And Not Ripe
			water -= crop.thirst
			growth += crop.rate*water
			If water <= 0 And Rand(50) = 0
				crop = Null
				growth = 0
				withered += 1
			End If
		End If
		water = Clamp(water,0.0,1.0)
		If booked Or jobwanted() = "" Then Return
		If jobs.Count() < 40
			jobs.AddLast(New Job(jobwanted(),Self))
			booked = True
		End If
	End Method
	Method jobwanted:String()
		If crop = Null Then Return "sow"
		If Ripe Then Return "reap"
		If water < 0.1 Then Return "water"
		Return ""
	End Method
End Class

Class Job
	Field kind:String
	Field plot:Plot
	Method New(kind:String,plot:Plot)
		Self.kind = kind
		Self.plot = plot
	End Method
	Method finish()
		Select kind
			Case "sow"
				plot.crop = kinds.Get(Rand(kinds.Length))
				money -= 1
			Case "water"
				plot.water = 1
			Case "reap"
				barn.Set(plot.crop.name,barn.Get(plot.crop.name)+1+Rand(3))
				plot.crop = Null
				plot.growth = 0
				harvests += 1
		End Select
		plot.booked = False
	End Method
End Class

Class Hand
	Field x:Int,y:Int
	Field job:Job
	Method update()
		If job = Null
			Local nearest:Int=9999
			For Local j:=Eachin jobs
				If distance(x,y,j.plot.x,j.plot.y) < nearest
					nearest = distance(x,y,j.plot.x,j.plot.y)
					job = j
				End If
			Next
			If job <> Null Then jobs.RemoveEach(job)
		Elseif x = job.plot.x And y = job.plot.y
			job.finish()
			job = Null
		Else
			x += Sgn(job.plot.x-x)
			y += Sgn(job.plot.y-y)
		End If
	End Method
End Class

Function distance:Int(x1:Int,y1:Int,x2:Int,y2:Int)
	Return Abs(x2-x1)+Abs(y2-y1)
End Function

Function market()
	For Local k:=Eachin kinds
		Local sold:Int=barn.Get(k.name)/2
		money += sold*(k.price+Rand(3))
		barn.Set(k.name,barn.Get(k.name)-sold)
	Next
	Mix money
End Function

Function Main()
	For Local line:=Eachin ["wheat,12,2,3","maize,9,3,5","beans,16,4,2","melon,6,6,11","leek,10,1,4"]
		kinds.Push(New CropKind(line))
	Next
	plots = New Plot[size][]
	For Local x=0 Until size
		plots[x] = New Plot[size]
		For Local y=0 Until size
			plots[x][y] = New Plot(x,y)
		Next
	Next
	For Local i=0 Until 60
		hands.AddLast(New Hand())
	Next
	Local forecast:String[]=["sun","sun","cloud","rain"]
	For Local day=1 To ROUNDS
		weather = forecast[Rand(4)]
		For Local hour=0 Until 24
			For Local x=0 Until size
			For Local y=0 Until size
				plots[x][y].update()
			Next
			Next
			For Local h:=Eachin hands
				h.update()
			Next
		Next
		market()
	Next
	Print "harvests "+harvests+", withered "+withered
	Print "money "+money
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
