#If True
#Else
#Else
#End
Function Main()
End
