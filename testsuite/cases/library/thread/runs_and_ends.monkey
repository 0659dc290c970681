' A Thread runs beside Main, and what it wrote is visible once IsRunning is False.
Strict
Import brl.thread

Class Adder Extends Thread
	Field total:Int

	Method Run__UNSAFE__:Void()
		For Local i:=1 To 100
			total+=i
		Next
	End
End

Function Main:Int()
	Local adder:=New Adder
	Print( Int( adder.IsRunning() ) )
	For Local run:=1 To 2
		adder.Start()
		While adder.IsRunning()
		Wend
		Print( adder.total )
	Next
	Return 0
End
