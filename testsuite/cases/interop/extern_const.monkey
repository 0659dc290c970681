' An extern Const is read from Java when the program runs.
Extern
Const BITS:Int="java.lang.Long.SIZE"
Public
Function Main()
	Print BITS
End
