' A local may reuse its object only while nothing else can hold that object, or the new one.
Global last:Vec
Class Vec
	Field x,y
	Method New( x,y )
		Self.x=x
		Self.y=y
	End
	Method Plus:Vec( other:Vec )
		Return New Vec( x+other.x,y+other.y )
	End
	Method Swapped:Vec()
		Local result:=New Vec
		result.x=y
		result.y=x
		Return result
	End
	Method Noted:Vec()
		last=New Vec( x+1,y )
		Return last
	End
	Method Remembered:Vec()
		last=Self
		Return New Vec( x+1,y )
	End
	Method Same:Vec()
		Return Self
	End
	Method Maybe:Vec()
		If x>1 Return Null
		Return New Vec( x+1,y )
	End
	Method ToString$()
		Return x+","+y+" "
	End
End
Class Heavy Extends Vec
End
Function Sum:Vec( count )
	Local sum:=New Vec( 0,1 )
	For Local i=1 To count
		sum=sum.Plus( sum.Swapped() ).Plus( New Vec( i,0 ) )
	Next
	Return sum
End
Function Main()
	Local first:=Sum( 2 ),second:=Sum( 3 )
	Print ""+first+second

	Local stored:=New Vec,kept:Vec[2]
	For Local i=0 To 1
		stored=stored.Plus( first )
		kept[i]=stored
	Next
	Print ""+kept[0]+kept[1]

	Local noted:=New Vec
	noted=noted.Noted()
	noted.y=7
	Print last

	Local remembered:=New Vec
	remembered=remembered.Remembered()
	Print ""+last+remembered

	Local aliased:=New Vec( 1,2 ),other:=aliased.Same()
	aliased=aliased.Swapped()
	Print ""+aliased+other

	Local chain:=New Vec,links
	While chain
		chain=chain.Maybe()
		links+=1
	Wend
	Print links

	Local mixed:=New Vec
	mixed=New Heavy
	Print Int( Heavy( mixed )<>Null )
End
