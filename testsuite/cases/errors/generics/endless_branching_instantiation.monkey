Class Pair<A,B>
	Method Grow()
		New Pair<Pair<A,B>,B>().Grow ; New Pair<A[],B>().Grow ; New Pair<A,B[]>().Grow '! error: generic class 'Pair' instantiates itself without end
	End
End
Function Main()
	New Pair<Int,Int>().Grow
End
