' An assertion that holds does nothing, and one that fails stops the program past any Catch.
Import testing

Class Ship
End

Function Main()
	Local ship:=New Ship
	Assert 1<2
	Assert 7,"an Int"
	AssertTrue True
	AssertFalse False
	AssertEquals False,1>2
	AssertEquals 2,1+1
	AssertEquals 0.5,1/2.0
	AssertEquals 2,2.0
	AssertEquals 2.0,2,"with a message"
	AssertEquals "ab","a"+"b"
	AssertEquals ship,ship
	AssertEquals( [True],[True] )
	AssertEquals( [1,2],[1,2] )
	AssertEquals( [1.5],[1.5] )
	AssertEquals( ["a","b"],"a,b".Split( "," ) )
	AssertNotEquals 1,2
	AssertNotEquals 1.0,1.5
	AssertNotEquals "a","A"
	AssertNotEquals ship,New Ship
	AssertNear 0.3,0.1+0.2
	AssertNull Null
	AssertNotNull ship
	Print "held"
	Try
		Fail "on purpose" '! trap: on purpose
	Catch thrown:Throwable
		Print "caught"
	End
End
