Strict
' Makes a patch between revisions of a settings file.
Function Diff:String( before:String,after:String )
	Local a:=before.Split( "~n" ),b:=after.Split( "~n" )
	Local t:Int[a.Length+1][]
	For Local i:=0 To a.Length
		t[i]=New Int[b.Length+1]
	Next
	For Local i:=a.Length-1 To 0 Step -1
		For Local j:=b.Length-1 To 0 Step -1
			If a[i]=b[j] Then t[i][j]=t[i+1][j+1]+1 Else t[i][j]=Max( t[i+1][j],t[i][j+1] )
		Next
	Next
	Local out:=New StringStack,i:=0,j:=0
	While i<a.Length And j<b.Length
		If a[i]=b[j]
			i+=1;j+=1
		Else If t[i+1][j]>=t[i][j+1]
			out.Push "-"+i+" "+a[i];i+=1
		Else
			out.Push "+"+j+" "+b[j];j+=1
		End
	Wend
	Return out.Join( "~n" )
End

Function Line:String()
	Return "item"+Rand( 200 )+" = "+Rand( 1000 )
End

Function Main:Int()
	Local doc:=New StringStack
	For Local i:=0 Until 200
		doc.Push Line()
	Next
	For Local rev:=0 Until 1800
		Local before:=doc.Join( "~n" )
		For Local e:=0 Until 8
			doc.Remove Rand( doc.Length )
			doc.Insert Rand( doc.Length ),Line()
		Next
		For Local c:=Eachin Diff( before,doc.Join( "~n" ) )
			Mix c
		Next
	Next
	Print check
	Return 0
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
