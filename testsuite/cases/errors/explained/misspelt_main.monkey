Function main() '! error: Main
	Print "hello"
End
