Strict
' Reads a web server's daily logs, follows the visits, and reports on the busiest pages.
Const ROUNDS:=60
Const VISIT_GAP:=1800

Global folders:String[]=["games","News","forum","docs","Shop"]
Global endings:String[]=[".html",".html",".php",".png",".css"]
Global pages:StringMap<PageStats>
Global visitors:StringMap<Visit>
Global statuses:=New IntMap<Int>
Global hours:Int[24]
Global visits:Int,longest:Int

Function PadLeft:String( s:String,width:Int,fill:String=" " )
	While s.Length<width
		s=fill+s
	Wend
	Return s
End

Function Clock:String( time:Int )
	Return PadLeft( time/3600,2,"0" )+":"+PadLeft( time/60 Mod 60,2,"0" )+":"+PadLeft( time Mod 60,2,"0" )
End

Function MakeLog:StringList()
	Local lines:=New StringList
	Local time:=0
	While time<86400
		Local line:="10.0."+Rand( 4 )+"."+Rand( 60 )
		line+=" ["+Clock( time )+"] ~qGET /"+folders[Rand( 5 )]+"/item"+Rand( 1+Rand( 40 ) )+endings[Rand( 5 )]
		If Rand( 4 )=0 Then line+="?id="+Rand( 1000 )
		Local status:=200
		If Rand( 10 )=0 Then status=[301,304,404,500][Rand( 4 )]
		lines.AddLast line+"~q "+status+" "+Rand( 50000 )
		time+=Rand( 40 )
	Wend
	Return lines
End

Function Between:String( s:String,opening:String,closing:String )
	Local start:=s.Find( opening )+opening.Length
	Return s[start..s.Find( closing,start )]
End

Class Hit
	Field address:String,path:String
	Field time:Int,status:Int,bytes:Int

	Method New( line:String )
		address=line[..line.Find( " " )]
		For Local part:=Eachin Between( line,"[","]" ).Split( ":" )
			time=time*60+Int( part )
		Next
		path=Between( line,"~q","~q" ).Split( " " )[1].ToLower()
		If path.Contains( "?" ) Then path=path[..path.Find( "?" )]
		Local rest:=line[line.FindLast( "~q" )+1..].Trim().Split( " " )
		status=Int( rest[0] )
		bytes=Int( rest[1] )
	End

	Method IsPage:Bool() Property
		Return path.EndsWith( ".html" ) Or path.EndsWith( ".php" )
	End
End

Class PageStats
	Field path:String
	Field hits:Int,entries:Int
	Field kilobytes:Float

	Method New( path:String )
		Self.path=path
	End

	Method ToString:String()
		Return PadLeft( hits,6 )+PadLeft( entries,6 )+PadLeft( Int( kilobytes/hits ),6 )+"K "+path
	End
End

Class Visit
	Field lastSeen:Int
	Field trail:=New StringSet
End

Class Ranking Extends List<PageStats>
	Method Compare:Int( a:PageStats,b:PageStats )
		If a.hits<>b.hits Then Return b.hits-a.hits
		Return a.path.Compare( b.path )
	End
End

Function Record:Void( hit:Hit )
	statuses.Set hit.status,statuses.Get( hit.status )+1
	hours[hit.time/3600]+=1
	If hit.status>=400 Or Not hit.IsPage Then Return
	If Not pages.Contains( hit.path ) Then pages.Add hit.path,New PageStats( hit.path )
	Local page:=pages.Get( hit.path )
	page.hits+=1
	page.kilobytes+=hit.bytes/1024.0
	Local visit:=visitors.Get( hit.address )
	If visit=Null Or hit.time-visit.lastSeen>VISIT_GAP
		visit=New Visit
		visitors.Set hit.address,visit
		page.entries+=1
		visits+=1
	End
	visit.lastSeen=hit.time
	visit.trail.Insert hit.path
	longest=Max( longest,visit.trail.Count() )
End

Function Report:String()
	Local ranking:=New Ranking
	For Local page:=Eachin pages.Values()
		ranking.AddLast page
	Next
	ranking.Sort
	Local text:=""
	For Local i:=1 To 20
		text+=PadLeft( i,2 )+"."+ranking.RemoveFirst().ToString()+"~n"
	Next
	Return text
End

Function Main:Int()
	For Local day:=1 To ROUNDS
		pages=New StringMap<PageStats>
		visitors=New StringMap<Visit>
		For Local line:=Eachin MakeLog()
			Record New Hit( line )
		Next
		For Local c:=Eachin Report()
			Mix c
		Next
	Next
	For Local count:=Eachin hours
		Mix count
	Next
	For Local node:=Eachin statuses
		Print "status "+node.Key+": "+node.Value
	Next
	Print "visits "+visits+", longest "+longest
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
