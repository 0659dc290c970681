' A directive that is not known, and one that is not a constant.
#Eror "stop" '! error: Eror
#If Version()>2
#Error "too new"
#End

Function Main()
End
