' Pruning keeps each override that a call can reach, whether its class is made before that call is met or after.
Interface Speaker
	Method Speak:String()
End

Class Animal
	Method Speak:String()
		Return "animal"
	End
End

Class Dog Extends Animal Implements Speaker
	Method Speak:String()
		Return "dog"
	End
End

Class Puppy Extends Dog
End

Class Cat Extends Animal
	Method Speak:String()
		Return "cat, not just "+Super.Speak()
	End
End

Class Radio
	Method Speak:String()
		Return "radio"
	End
End

Function MakeLate:Animal()
	Return MakeLater()
End

Function MakeLater:Animal()
	Return New Cat
End

Function Main()
	Local speaker:Speaker=New Puppy
	Print speaker.Speak()
	Print MakeLate().Speak()
	Print( (New Radio).Speak() )
End
