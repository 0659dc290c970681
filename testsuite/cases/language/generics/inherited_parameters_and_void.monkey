' A base's type parameters are names in its subclasses, ahead of the module's. Void may be a type argument.
Class T
End
Class Holder<T>
End
Class Text Extends Holder<String>
	Method Show()
		Local first:T=3
		Print first+T( 4 )
		Local pair:=New T[2]
		Print pair.Length
	End
End
Class Task<R>
	Method Run:R()
		Print "ran"
	End
End
Function Main()
	New Text().Show
	New Task<Void>().Run
	Print Holder<Int>.T( "5" )
End
