Import main
Import testing

Function TestFence()
	AssertEquals LoadString("expected.txt").Trim(),Fence()
End
