' Packs level files with LZW, writes the codes as hexadecimal text, and unpacks them again.
Function MakeLevel:String()
	Local tiles:="....##~~~~TT^o"
	Local level:=""
	For Local y:=0 Until 100
		Local row:=""
		While row.Length<120
			Local t:=Int(Rnd(tiles.Length))
			For Local i:=0 To Int(Rnd(6))
				row+=tiles[t..t+1]
			Next
		Wend
		level+=row[..120]+"~n"
	Next
	Return level
End

Function Hex:String(code:Int)
	Local digits:="0123456789ABCDEF",text:=""
	For Local i:=0 Until 3
		text=digits[code&15..(code&15)+1]+text
		code=code Shr 4
	Next
	Return text
End

Function Pack:String(text:String)
	Local codes:=New StringMap<Int>
	For Local i:=0 Until 128
		codes.Set(String.FromChar(i),i)
	Next
	Local count:=128,word:="",packed:=""
	For Local i:=0 Until text.Length
		Local c:=text[i..i+1]
		If codes.Contains(word+c)
			word+=c
		Else
			packed+=Hex(codes.Get(word))
			If count<4096 Then codes.Set(word+c,count); count+=1
			word=c
		End
	Next
	Return packed+Hex(codes.Get(word))
End

Function Unpack:String(packed:String)
	Local words:=New StringStack
	For Local i:=0 Until 128
		words.Push(String.FromChar(i))
	Next
	Local text:="",last:=""
	For Local i:=0 Until packed.Length Step 3
		Local code:=0
		For Local j:=0 Until 3
			code=code*16+"0123456789ABCDEF".Find(packed[i+j..i+j+1])
		Next
		Local word:String
		If code<words.Length() Then word=words.Get(code) Else word=last+last[..1]
		text+=word
		If last<>"" And words.Length()<4096 Then words.Push(last+word[..1])
		last=word
	Next
	Return text
End

Function Main()
	Local size:=0,good:=0
	For Local i:=1 To 600
		Local level:=MakeLevel()
		Local packed:=Pack(level)
		size+=packed.Length
		If Unpack(packed)=level Then good+=1
	Next
	Print "packed "+size+", good "+good
End
