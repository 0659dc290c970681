' Counts words and ranks them: a large StringMap walked in order, keys joined from numbers, and sorted lists.

Class Entry
	Field word$,count
End

Class Ranking Extends List<Entry>
	Method Compare( a:Entry,b:Entry )
		Return b.count-a.count
	End
End

Function MakeWord$( syllables$[] )
	Local word$
	For Local i=0 To Int( Rnd( 0,4 ) )
		word+=syllables[Rnd( 0,syllables.Length )]
	Next
	Return word
End

Function Main()
	Local syllables$[]="ka lo mi ren tu sha vor el an dri po zu".Split( " " )
	Local sum
	For Local book=1 To 20
		Local counts:=New StringMap<Int>
		Local places:=New StringMap<String>
		Local long:=New StringList
		For Local i=0 Until 50000
			Local word$=MakeWord( syllables )
			If counts.Contains( word )
				counts.Set word,counts.Get( word )+1
			Else
				counts.Set word,1
				If word.Length>8 Then long.AddLast word
			End
			Local place$=(i Mod 60)+":"+(i Mod 47)
			sum+=places.Get( place ).Length
			places.Set place,word
		Next
		Local ranking:=New Ranking
		For Local word$=Eachin counts.Keys()
			Local entry:=New Entry
			entry.word=word
			entry.count=counts.Get( word )
			ranking.AddLast entry
		Next
		ranking.Sort
		For Local entry:=Eachin ranking
			sum=(sum*31+entry.word[0]+entry.count) & $FFFFFF
		Next
		long.Sort
		For Local word$=Eachin long
			sum=(sum*31+word[4]) & $FFFFFF
		Next
	Next
	Print "sum "+sum
End
