' Reading past the end throws, even when a damaged length asks for gigabytes; the open-ended reads just finish.
Strict
Import brl.datastream

Function Over:Stream( text:String )
	Local data:=New DataBuffer( text.Length )
	data.PokeString( 0,text,"ascii" )
	Return New DataStream( data )
End

Function Main:Int()
	For Local attempt:=0 Until 5
		Local input:=Over( "abc" )
		Try
			Select attempt
			Case 0 input.ReadInt()
			Case 1 input.ReadFloat()
			Case 2 input.ReadString( $7fffffff )
			Case 3 input.Skip( 4 )
			Case 4 input.WriteString( "four" )
			End
		Catch problem:StreamError
			Print( problem.ToString()+" at "+input.Position )
		End
	Next

	Local input:=Over( "caf~u00e9~r~nlast" )
	Print( input.ReadLine()[3]+" "+input.ReadLine()+" ["+input.ReadLine()+input.ReadString()+"] "+input.ReadAll().Length )
	Print( input.Seek( input.Length )+" "+input.Eof )
	input.Seek( 0 )
	input.WriteString( "~u00e9","ascii" )
	Print( input.Position )
	Return 0
End
