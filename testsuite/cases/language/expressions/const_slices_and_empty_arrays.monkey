' A Const may slice a constant string, and may be the empty array.
Const WORD:="monkey"
Const INNER:=WORD[1..4],TAIL:=WORD[-2..],NOTHING:=WORD[4..2],ALL:=WORD[-99..99]
Const NONE:Int[]=[]
Function Main()
	Const NO_NAMES:String[]=[]
	Print INNER+" "+TAIL+" "+NOTHING+" "+ALL
	Print NONE.Length+" "+NONE.Resize( 2 ).Length+" "+NO_NAMES.Length
End
