' Each primitive type by its name and by its sigil, and a type taken from the value.
Global running:Bool=True
Function Main()
	Local paused:Bool=False,muted?=True
	Local lives:Int=3,score%=$400
	Local gravity:Float=9.75,drag#=.5
	Local hero:String="Ada",title$="~qCaptain~q"
	Local age:=36
	If running And muted And Not paused Print title+" "+hero+" "+age
	If lives Print lives+" "+score+" "+gravity+" "+drag
	Print Int( 120.1000002001 )
End
