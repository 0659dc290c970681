Import "art.java" '! error: 'art.java' is a folder
Function Main()
End
