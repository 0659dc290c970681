' Native code that was written for the original may use its string helpers.
Extern
Function Replace:String( text:String,old:String,with:String )="bb_std_lang.replace"
Function FromChars:String( codes:Int[] )="bb_std_lang.fromChars"
Function ToChars:Int[]( text:String )="bb_std_lang.toChars"
Function Fail:Int( message:String )="bb_std_lang.error"
Public

Function Main()
	Print Replace( "a.b.c",".","--" )
	Print FromChars( ToChars( "monkey" )[..4] )
	Fail "out of bananas" '! trap: out of bananas
End
