#If CONFIG="release" only
#End
Function Main()
End
