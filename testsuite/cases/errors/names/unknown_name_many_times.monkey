Function Main()
	Print lives '! error: unknown name 'lives'
	A;B;C;D;E;F;G
End
Function A();lives=1;End
Function B();lives=2;End
Function C();lives=3;End
Function D();lives=4;End
Function E();lives=5;End
Function F();lives=6;End
Function G();lives=7;End
