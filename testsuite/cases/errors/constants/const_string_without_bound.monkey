Const A$="0123456789abcdef"
Const B$=A+A+A+A+A+A+A+A+A+A+A+A+A+A+A+A
Const C$=B+B+B+B+B+B+B+B+B+B+B+B+B+B+B+B
Const D$=C+C+C+C+C+C+C+C+C+C+C+C+C+C+C+C
Const E$=D+D+D+D+D+D+D+D+D+D+D+D+D+D+D+D
Const F$=E+E+E+E+E+E+E+E+E+E+E+E+E+E+E+E
Const G$=F+F+F '! error: limit
Function Main()
	Print G.Length
End
