' A role-playing game's dialogue box: fills in templates, capitalises sentences, and wraps them to a width in pixels.
Global grammar:=New StringMap<String[]>
Global widths:Int[128]

Function Rule(name:String,choices:String)
	grammar.Set(name,choices.Split("|"))
End

Function Expand:String(text:String)
	Repeat
		Local open:=text.Find("{")
		If open=-1 Then Return text
		Local close:=text.Find("}",open)
		Local choices:=grammar.Get(text[open+1..close])
		text=text[..open]+choices[Int(Rnd(choices.Length))]+text[close+1..]
	Forever
End

Function Capitalise:String(text:String)
	Local result:="",start:=True
	For Local i:=0 Until text.Length
		Local c:=String.FromChar(text[i])
		If start And c<>" "
			c=c.ToUpper()
			start=False
		End
		If c="." Or c="!" Or c="?" Then start=True
		result+=c
	Next
	Return result
End

Function TextWidth:Int(text:String)
	Local width:=0
	For Local i:=0 Until text.Length
		width+=widths[text[i]]
	Next
	Return width
End

Function Wrap:String[](text:String,width:Int)
	Local lines:=New StringList,line:=""
	For Local word:=Eachin text.Split(" ")
		If line=""
			line=word
		Elseif TextWidth(line+" "+word)>width
			lines.AddLast(line)
			line=word
		Else
			line+=" "+word
		End
	Next
	lines.AddLast(line)
	Return lines.ToArray()
End

Function Main()
	For Local i:=0 Until 128
		widths[i]=4+i Mod 5
	Next
	Rule "greeting","well met, $name!|who goes there?|ah, $name, at last."
	Rule "beast","{size} troll|{size} wolf|dragon of {place}|band of goblins"
	Rule "size","huge|grey|hungry|very {size}"
	Rule "place","the old mill|the northern pass|Ravenmoor|the caves under {place}"
	Rule "quest","a {beast} was seen near {place}.|bring me the head of the {beast}!|my son went to {place} and met a {beast}."
	Local sum:=0
	For Local i:=1 To 120000
		Local text:=Expand("{greeting} {quest} {quest} i can pay $gold gold.")
		text=text.Replace("$name","Aldric").Replace("$gold",i Mod 900)
		For Local line:=Eachin Wrap(Capitalise(text),220)
			sum=sum*31+TextWidth(line)
		Next
	Next
	Print "checksum "+sum
End
