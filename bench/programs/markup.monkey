Strict
' Turns pages of wiki text into HTML, with a table of contents and a count of links.
Const ROUNDS:=4500

Global words:String[]="the ship sprite level score <b> a&b jump player enemy tile sound map of and to with".Split( " " )
Global links:=New StringMap<Int>

Function Left:String( s:String,n:Int )
	Return s[..n]
End

Function Mid:String( s:String,start:Int,n:Int )
	Return s[start..start+n]
End

Function Word:String()
	Return words[Rand( words.Length )]
End

Function Sentence:String( count:Int )
	Local s:String
	For Local i:=1 To count
		Select Rand( 16 )
		Case 0
			s+="*"+Word()+"* "
		Case 1
			s+="_"+Word()+"_ "
		Case 2
			s+="["+Word()+" "+Word()+"] "
		Default
			s+=Word()+" "
		End
	Next
	Return s
End

Function MakePage:String()
	Local lines:=New StringStack
	For Local i:=1 To 40
		Select Rand( 8 )
		Case 0
			lines.Push Left( "===",1+Rand( 3 ) )+" "+Word()+" "+Word()
		Case 1,2
			lines.Push "- "+Sentence( 4 )
		Case 3
			lines.Push ""
		Default
			lines.Push Sentence( 10 )
		End
	Next
	Return lines.Join( "~n" )
End

Function Escape:String( s:String )
	Return s.Replace( "&","&amp;" ).Replace( "<","&lt;" ).Replace( ">","&gt;" )
End

Function Slug:String( s:String )
	Local result:=""
	For Local c:=Eachin s
		If c>=97 And c<=122
			result+=String.FromChar( c )
		Else If Not result.EndsWith( "-" )
			result+="-"
		End
	Next
	Return result
End

Class Converter
	Field html:=New StringStack
	Field contents:=New StringList
	Field block:String

	Method Spans:String( text:String )
		Local result:="",bold:=False,italic:=False
		Local i:=0
		While i<text.Length
			Local c:=Mid( text,i,1 )
			If c="*"
				If bold Then result+="</b>" Else result+="<b>"
				bold=Not bold
			Else If c="_"
				If italic Then result+="</i>" Else result+="<i>"
				italic=Not italic
			Else If c="["
				Local close:=text.Find( "]",i )
				Local title:=text[i+1..close]
				Local page:=Slug( title )
				links.Set page,links.Get( page )+1
				result+="<a href=~q"+page+".html~q>"+title+"</a>"
				i=close
			Else
				result+=c
			End
			i+=1
		Wend
		Return result
	End

	Method Enter:Void( tag:String )
		If tag=block Then Return
		If block<>"" Then html.Push "</"+block+">"
		If tag<>"" Then html.Push "<"+tag+">"
		block=tag
	End

	Method Heading:Void( line:String )
		Local level:=0
		While Mid( line,level,1 )="="
			level+=1
		Wend
		Local title:=line[level..].Trim()
		Local id:=Slug( title )
		title=Escape( Left( title,1 ).ToUpper()+title[1..] )
		html.Push "<h"+level+" id=~q"+id+"~q>"+title+"</h"+level+">"
		contents.AddLast "<a href=~q#"+id+"~q>"+title+"</a>"
	End

	Method Convert:String( page:String )
		For Local raw:=Eachin page.Split( "~n" )
			Local line:=raw.Trim()
			If line=""
				Enter ""
			Else If Left( line,1 )="="
				Enter ""
				Heading line
			Else If line.StartsWith( "- " )
				Enter "ul"
				html.Push "<li>"+Spans( Escape( line[2..] ) )+"</li>"
			Else
				Enter "p"
				html.Push Spans( Escape( line ) )
			End
		Next
		Enter ""
		Return contents.Join( " | " )+"~n"+html.Join( "~n" )
	End
End

Function Main:Int()
	Local written:=0
	For Local i:=1 To ROUNDS
		Local converter:=New Converter
		Local result:=converter.Convert( MakePage() )
		written+=result.Length
		For Local j:=0 Until result.Length
			Mix result[j]
		Next
	Next
	Print "characters "+written
	Print "pages linked "+links.Count()+", the map "+links.Get( "the-map" )+" times"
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
