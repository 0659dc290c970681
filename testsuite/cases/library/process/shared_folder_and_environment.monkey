' Every module and every child sees the one current folder and environment. Needs a POSIX system.
Strict
Import brl.filestream
Import brl.filesystem
Import brl.process

Function Main:Int()
	Print( AppArgs().Length+" "+Int( AppArgs()[0]=AppPath() ) )
	CreateDir( "inner" )
	ChangeDir( "inner" )
	ChangeDir( "nowhere" )
	Print( Int( CurrentDir().EndsWith( "/inner" ) ) )

	' The file is never closed, yet the child finds all that was written.
	FileStream.Open( "tool","w" ).WriteString( "#!/bin/sh~nprintf '[%s]' $FRUIT ~q$@~q" )
	Print( Process.Execute( "head -c 9 tool" )+" "+FileSize( "../inner/tool" ) )
	Print( Execute( "cp tool fruit-tool && chmod +x fruit-tool" )+" "+Execute( "exit 5" ) )

	SetEnv( "FRUIT","fig" )
	Print( GetEnv( "FRUIT" )+" "+Process.Execute( "./fruit-tool  ~qtwo words~q ~q~q $FRUIT" ) )
	SetEnv( "PATH",CurrentDir() )
	Print( Process.Execute( "fruit-tool" )+"<"+Process.Execute( "no-such-program" )+">" )
	ExitApp( 0 )
	Print( "not reached" )
	Return 0
End
