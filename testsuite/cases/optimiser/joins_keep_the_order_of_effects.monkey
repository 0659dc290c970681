' Each part of a joined string has the value that it had when its turn came.
Global count,name$="a"

Function Bump()
	count+=1
	name+="b"
	Return count
End

Function Main()
	For Local i=0 To 1
		Print count+name+Bump()+name+count+String.FromChar( 65+Bump() )+(name+Bump()+name)+0.5
		Print name+name[Bump()..]+name
	Next
End
