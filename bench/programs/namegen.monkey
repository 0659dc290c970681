' Learns a Markov chain from town names and invents new ones.
Global chain:=New StringMap<StringStack>

Function Learn( word$ )
	word="__"+word.ToLower()+"."
	For Local i=0 Until word.Length-2
		Local key$=word[i..i+2]
		If Not chain.Contains( key ) chain.Set key,New StringStack
		chain.Get( key ).Push word[i+2..i+3]
	Next
End

Function Invent$()
	Local name$="__"
	While name.Length<14
		Local options:=chain.Get( name[-2..] )
		Local c$=options.Get( Rand( options.Length ) )
		If c="." Exit
		name+=c
	Wend
	Return name[2..3].ToUpper()+name[3..]
End

Function Main()
	For Local w$=Eachin "Ashford Barnstaple Carlisle Dorchester Eastleigh Farnham Grantham Harrogate Lancaster Marlborough Nottingham Ormskirk Penrith Reading Stafford Taunton Warrington Winchester".Split( " " )
		Learn w
	Next
	For Local world=0 Until 2500
		Local used:=New StringSet
		For Local i=0 Until 400
			Local name$=Invent()
			If name.Length<5 Or used.Contains( name ) Continue
			used.Insert name
			Mix name.Length+name[0]
			If name.EndsWith( "ham" ) Mix 7
		Next
		Mix used.Count()
	Next
	Print check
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
