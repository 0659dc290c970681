' A number has its value however it is spelt, with every digit that an Int can hold.
Import brl.json

Function Main()
	For Local text:=Eachin ["2.147483647E9","-2147483.648e+3","1234e-2","-0.5e1","0.00012e5","-5e-1","7e-99999999999","0e99999999999","12.9"]
		Print New JsonParser( text ).ParseValue().IntValue()
	Next
	Print New JsonObject( String.FromChar( $feff )+"{~r~qa~q:~r25E-1~r}" ).GetFloat( "a" )
End
