' Fills in a letter for each customer, wraps it and draws a frame round it.
Const LETTER$="Dear {name}, thank you for your order of {count} {item}s. The {item}s will leave our warehouse within {days} days, and the total of {price} gold will be taken from your account. We hope to see you again soon, {name}!"

Function Wrap$[]( text$,width )
	Local lines:=New StringStack,line$
	For Local word$=Eachin text.Split( " " )
		If line.Length+word.Length>=width
			lines.Push line.Trim()
			line=""
		End
		line+=word+" "
	Next
	lines.Push line.Trim()
	Return lines.ToArray()
End

Function Pad$( text$,width )
	While text.Length<width
		text+=" "
	Wend
	Return text
End

Function Main()
	Local names:=["Alice","Bartholomew","Cho","Dmitri","Esmeralda"],items:=["lantern","map","healing potion","rope"]
	For Local i=0 Until 180000
		Local text$=LETTER.Replace( "{name}",names[Rand( 5 )] ).Replace( "{item}",items[Rand( 4 )] )
		text=text.Replace( "{count}",2+Rand( 50 ) ).Replace( "{days}",2+Rand( 9 ) ).Replace( "{price}",Rand( 9000 ) )
		Local width=24+Rand( 30 ),page$
		For Local line$=Eachin Wrap( text,width )
			page+="| "+Pad( line,width )+" |~n"
		Next
		For Local k=0 Until page.Length
			Mix page[k]
		Next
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
