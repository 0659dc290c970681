' Only a chain that never names "jvm" changes, and each nested chain is judged alone.
#DESKTOP=TARGET="glfw"
#NAME="on ${TARGET}"
#KNOWN=TARGET="jvm"
#If TARGET="glfw"
#FAST=True
#End

Function Main()
#If TARGET="glfw"
	Print "wrong"
#Else If TARGET="jvm"
	Print "a later condition names jvm"
	#If TARGET<>"glfw"	' "jvm" in a comment does not count
	Print "wrong"
	#Else
	Print "nested"
	#End
#End
#If TARGET="html5"
	Print "wrong"
#ElseIf TARGET="glfw" And LANG="java"
	Print "LANG stays"
	#If TARGET="jvm"
	Print "nested and names jvm"
	#End
#End
#If FAST
	Print "set by a chain"
#End
#If DESKTOP And NAME="on glfw" And KNOWN
	Print "computed from TARGET"
#End
#If NAME="on jvm" Or TARGET="jvm"
	Print "variables keep their values"
#End
End
