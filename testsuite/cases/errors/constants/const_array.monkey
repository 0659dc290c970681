Const PRIMES:=[2,3,5] '! error: the value of Const 'PRIMES' must be known at compile time
Function Main()
	Print PRIMES[0]
End
