' A long map is put in order by its first walk, and stays in order when that very walk removes and adds keys.
Function Main()
	Local numbers:=New IntMap<Int>,words:=New StringSet
	For Local i=0 Until 200
		numbers.Set (i*37 Mod 200-100)*2,i
		words.Insert "k"+(100+i*37 Mod 200)
	Next
	Local seen
	For Local key=Eachin numbers.Keys()
		seen+=1
		If key=-200 numbers.Remove 0
		If key=-100 numbers.Set 1,0 ; numbers.Set -999,0 ; numbers.Set 999,0
		If key Mod 50<>0 And Abs( key )<>1 numbers.Remove key
	Next
	Local text$
	Local node:=numbers.LastNode()
	While node
		text+=" "+node.Key
		node=node.PrevNode()
	Wend
	Print seen+":"+text
	Local count,last$
	For Local word$=Eachin words
		If word<=last Print "out of order: "+word
		If word="k150" words.Insert "k200a"
		last=word
		count+=1
	Next
	Print count+" "+last
End
