Interface Noisy
	Method Sound:String()
End
Class Animal
	Method Sound:String()
		Return "..."
	End
	Method Feed:Void( grams:Int )
	End
End
Class Dog Extends Animal Implements Noisy '! error: Sound
	Method Feed:Void( grams:Float )
	End
End
Function Main()
	Local dog:=New Dog
	dog.Feed 1.5
	Print Noisy( dog ).Sound()
End
