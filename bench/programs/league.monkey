' Reads seasons of match results from comma-separated text, and prints a sorted, padded league table for each.
Class Team
	Field name:String,played:Int,points:Int,scored:Int,conceded:Int
	Method Record(us:Int,them:Int)
		played+=1
		scored+=us
		conceded+=them
		If us>them Then points+=3
		If us=them Then points+=1
	End
End

Class Table Extends List<Team>
	Method Compare:Int(a:Team,b:Team)
		If a.points<>b.points Then Return b.points-a.points
		If a.scored<>b.scored Then Return b.scored-a.scored
		Return a.name.Compare(b.name)
	End
End

Global towns:String[]=["Ash","Birch","Cold","Deep","Elm","Fox","Green","High","Iron","King","Long","Mill"]
Global endings:String[]=["ford","ton","bury","wick","field"," United"," Town"," Rovers"]

Function TeamName:String()
	Return towns[Int(Rnd(towns.Length))]+endings[Int(Rnd(endings.Length))]
End

Function Season:String()
	Local lines:=New StringStack
	lines.Push("# day, home, away, score")
	For Local day:=1 To 1000
		lines.Push(day+", "+TeamName()+" , "+TeamName()+", "+Int(Rnd(5))+"-"+Int(Rnd(4)))
	Next
	Return lines.Join("~n")
End

Function Find:Team(teams:StringMap<Team>,name:String)
	Local key:=name.ToLower()
	If Not teams.Contains(key)
		Local team:=New Team
		team.name=name
		teams.Set(key,team)
	End
	Return teams.Get(key)
End

Function Pad:String(text:String,width:Int)
	While text.Length<width
		text=" "+text
	Wend
	Return text
End

Function Main()
	Local sum:=0
	For Local year:=1 To 1000
		Local teams:=New StringMap<Team>
		For Local line:=Eachin Season().Split("~n")
			If line.Trim()="" Or line.StartsWith("#") Then Continue
			Local parts:=line.Split(",")
			Local score:=parts[3].Trim().Split("-")
			Find(teams,parts[1].Trim()).Record(Int(score[0]),Int(score[1]))
			Find(teams,parts[2].Trim()).Record(Int(score[1]),Int(score[0]))
		Next
		Local table:=New Table
		For Local team:=Eachin teams.Values()
			table.AddLast(team)
		Next
		table.Sort()
		Local report:=""
		For Local team:=Eachin table
			report+=Pad(team.name,16)+Pad(team.played,4)+Pad(team.scored-team.conceded,5)+Pad(team.points,5)+"~n"
		Next
		For Local c:=Eachin report
			sum=sum*31+c
		Next
	Next
	Print "checksum "+sum
End
