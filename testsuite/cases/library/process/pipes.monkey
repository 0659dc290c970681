' A child's three pipes, its exit status, and killing it. Needs a POSIX system.
Strict
Import brl.process

Function Main:Int()
	Local block:=New DataBuffer( 32 ),child:=New Process
	Print( Int( child.IsRunning )+" "+child.StdoutAvail+" "+child.ReadStdout( block,0,1 )+" "+child.Wait() )

	Print( Int( child.Start( "sh -c ~qread word; printf got-$word; printf oops >&2; exit 3~q" ) ) )
	Print( Int( child.IsRunning )+" "+Int( child.Start( "true" ) ) )
	Print( child.WriteStdin( block,0,block.PokeString( 0,"plum~n" ) ) )
	Print( child.Wait()+" "+Int( child.IsRunning ) )
	Print( child.StdoutAvail+" "+child.StderrAvail )
	Print( block.PeekString( 2,child.ReadStdout( block,2,30 ) ) )
	Print( block.PeekString( 0,child.ReadStderr( block,0,32 ) ) )
	Print( child.ReadStdout( block,0,32 )+" "+child.WriteStdin( block,0,1 ) )
	child.Discard()

	Print( Int( child.Start( "cat" ) ) )
	Sleep( 1 )
	child.Kill( 42 )
	Print( child.Wait()+" "+Int( child.IsRunning ) )
	child.Discard()
	child.Discard()

	Print( Int( child.Start( "./no-such-program" ) )+" "+Int( child.Start( "" ) ) )
	Return 0
End
