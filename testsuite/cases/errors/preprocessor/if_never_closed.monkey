Function Main()
End
#If TARGET="jvm"
