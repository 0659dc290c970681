' A line goes on after an operator or a comma, and not before a bracket or an operator.
Function Main()
	Local primes:=[2,
		3 '! error: expected ']'
	]
	Local sum:=primes[0]
		+primes[1]
	Print sum
End
