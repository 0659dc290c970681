Strict
Class Metres
	Method New( value:Itn ) '! error: Itn
	End
	Method ToString:Strng()
	End
	Method Size:Int()
		Retrun 1
	End
	Method Size:Void( size:Int )
	End
End
Class Dog Extends Animl
End
Function Walk:Void( distance:Metres )
End
Function Main:Int()
	Local distance:Metres=3
	Walk 4
	Print distance
	Print "far: "+distance
	distance.Size+=1
	Local total:=0
	total=1+
	Print total
	If New Dog=distance Print "same"
	Local mixed:=["a",True,False]
	Select New Stack<Int>
	Case 1
	Case 2
	End
	Return 0
End
