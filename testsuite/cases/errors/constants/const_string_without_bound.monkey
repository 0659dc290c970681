Const A$="0123456789abcdef"
Const B$=A+A+A+A+A+A+A+A+A+A+A+A+A+A+A+A
Const C$=B+B+B+B+B+B+B+B+B+B+B+B+B+B+B+B
Const D$=C+C+C+C+C+C+C+C+C+C+C+C+C+C+C+C
Const E$=D+D+D+D+D+D+D+D+D+D+D+D+D+D+D+D
Const F$=E+E+E+E+E+E+E+E+E+E+E+E+E+E+E+E
Const G$=F+F+F '! error: this constant string would be longer than the limit of 16777216 characters
Function Main()
	Print G.Length
End
