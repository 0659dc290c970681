' Turns the markup of Monkey's documentation, a dialect of its own, into HTML.
Strict

' Writes the HTML for links.
Interface ILinkResolver

	' The HTML for a link; text is "" if the link has none.
	Method ResolveLink:String( link:String,text:String )
End

' Writes the HTML for preformatted blocks.
Interface IPrettifier

	' The opening tag.
	Method BeginPrettyBlock:String()

	' The closing tag.
	Method EndPrettyBlock:String()

	' The HTML for one line.
	Method PrettifyLine:String( text:String )
End

' A converter. Each line of the source gives one line of HTML.
Class Markdown

	' A converter with its two helpers. The prettifier may be Null.
	Method New( links:ILinkResolver,code:IPrettifier )
		Self.links=links
		Self.code=code
	End

	' The HTML for a whole document.
	Method ToHtml:String( source:String )
		Local lines:=source.Split( "~n" )
		For Local i:=0 Until lines.Length
			lines[i]=ConvertLine( lines[i] )
		Next
		Return "~n".Join( lines )+Enter( "" )
	End

	Private

	Field links:ILinkResolver
	Field code:IPrettifier

	' The tag of the open block, or "".
	Field block:String

	Method ConvertLine:String( line:String )
		If block="pre"
			Local ending:=line.Find( "</pre>" )
			If ending<0 Return Preformatted( line )
			Return PreformattedUnlessBlank( line[..ending] )+Enter( "" )
		End
		If line="" And block="table" Return Enter( "" )+"<p>"
		If line="" Return "<p>"
		If line="-" Or line="--" Or line="---" Return Enter( "" )+"<hr>"
		If line.StartsWith( "<pre>" ) Return Enter( "pre" )+PreformattedUnlessBlank( line[5..] )
		If line.StartsWith( "| " ) Return Row( line[2..] )
		If line.StartsWith( "* " ) Return Enter( "ul" )+Tagged( "li",Spans( line[2..] ) )
		If line.StartsWith( "+ " ) Return Enter( "ol" )+Tagged( "li",Spans( line[2..] ) )

		Local level:=0
		While line[level..level+1]=">"
			level+=1
		Wend
		If level>0 And line[level..level+1]=" " Return Enter( "" )+Tagged( "h"+level,Spans( line[level+1..] ) )
		If line.EndsWith( "~~n" ) Return Enter( "" )+Spans( line[..-2] )+"<br>"
		Return Enter( "" )+Spans( line )
	End

	' The tags that close the open block and open another.
	Method Enter:String( wanted:String )
		If wanted=block Return ""
		Local tags:=""
		If block="pre" And code<>Null
			tags=code.EndPrettyBlock()
		Else If block
			tags="</"+block+">"
		End
		block=wanted
		If block="pre" And code<>Null Return tags+code.BeginPrettyBlock()
		If block Return tags+"<"+block+">"
		Return tags
	End

	Method Preformatted:String( text:String )
		If code Return code.PrettifyLine( text )
		Return text
	End

	Method PreformattedUnlessBlank:String( text:String )
		If text.Trim() Return Preformatted( text )
		Return ""
	End

	Method Row:String( text:String )
		Local tag:="th"
		If block="table" tag="td"
		Local html:=Enter( "table" )+"<tr>"
		text=MarkedSpans( text )+"|"
		Local start:=0
		While start<text.Length
			Local bar:=FindMark( text,"|",start )
			If bar<0 bar=text.Length-1
			html+=Tagged( tag,Unescaped( text[start..bar].Trim() ) )
			start=bar+1
		Wend
		Return html+"</tr>"
	End

	Method Spans:String( text:String )
		Return Unescaped( MarkedSpans( text ) )
	End

	Method MarkedSpans:String( text:String )
		text=Names( Paired( Paired( Paired( text,"~u0060","code" ),"*","b" ),"%","i" ) )
		Local html:=""
		Local start:=0
		Local opening:=FindMark( text,"[",0 )
		While opening>=0
			Local length:=LinkLength( text,opening )
			If length>0
				html+=text[start..opening]+Link( text[opening..opening+length] )
				start=opening+length
			End
			opening=FindMark( text,"[",opening+Max( length,1 ) )
		Wend
		Return html+text[start..]
	End

	Method Link:String( markup:String )
		Local link:String
		Local text:String
		If markup.EndsWith( ")" )
			Local middle:=FindMark( markup,"]",0 )
			link=markup[middle+2..-1]
			text=markup[1..middle]
		Else
			Local bar:=FindMark( markup,"|",0 )
			If bar<0 bar=markup.Length-2
			link=markup[2..bar]
			text=markup[bar+1..-2]
		End
		If links Return links.ResolveLink( link,text )
		Return markup
	End
End

Private

Const BACKSLASH:Int=92

Function Tagged:String( tag:String,text:String )
	Return "<"+tag+">"+text+"</"+tag+">"
End

' Like Find, but passes over whatever follows a backslash.
Function FindMark:Int( text:String,mark:String,start:Int )
	While start<text.Length
		If text[start]=mark[0] And text[start..start+mark.Length]=mark Return start
		If text[start]=BACKSLASH start+=2 Else start+=1
	Wend
	Return -1
End

Function Paired:String( text:String,mark:String,tag:String )
	Local html:=""
	Local start:=0
	Repeat
		Local opening:=FindMark( text,mark,start )
		If opening<0 Exit
		Local closing:=FindMark( text,mark,opening+1 )
		If closing<0 Exit
		html+=text[start..opening]+Tagged( tag,text[opening+1..closing] )
		start=closing+1
	Forever
	Return html+text[start..]
End

' Puts each identifier that follows an at sign in bold.
Function Names:String( text:String )
	Local html:=""
	Local start:=0
	Local sign:=FindMark( text,"@",0 )
	While sign>=0
		Local stop:=sign+1
		While stop<text.Length And IsNamePart( text[stop],stop>sign+1 )
			stop+=1
		Wend
		If stop>sign+1
			html+=text[start..sign]+Tagged( "b",text[sign+1..stop] )
			start=stop
		End
		sign=FindMark( text,"@",stop )
	Wend
	Return html+text[start..]
End

Function IsNamePart:Bool( code:Int,allowDigit:Bool )
	If code>="0"[0] And code<="9"[0] Return allowDigit
	Return code="_"[0] Or ((code | 32)>="a"[0] And (code | 32)<="z"[0])
End

' The length of the link that starts at a bracket; 0 if none does.
Function LinkLength:Int( text:String,opening:Int )
	If text[opening..opening+2]="[["
		Local closing:=FindMark( text,"]]",opening )
		If closing>=0 Return closing+2-opening
		Return 0
	End
	Local middle:=FindMark( text,"]",opening )
	If middle<0 Or text[middle..middle+2]<>"](" Return 0
	Return Max( FindMark( text,")",middle )+1-opening,0 )
End

Function Unescaped:String( text:String )
	Local html:=""
	Local start:=0
	Local mark:=text.Find( "\" )
	While mark>=0 And mark+1<text.Length
		html+=text[start..mark]+text[mark+1..mark+2].Replace( "&","&amp;" ).Replace( "<","&lt;" ).Replace( ">","&gt;" )
		start=mark+2
		mark=text.Find( "\",start )
	Wend
	Return html+text[start..]
End
