Class Ship
End

Function Main()
	Local ship:=Null
	ship=New Ship '! error: Null
	Local scores:=[]
	scores=[1,2]
End
