'Checks that print their label, and what they found if it is wrong.
Import mojo2
Import brl.databuffer

'A black canvas on a new image.
Function Blank:Canvas( width:Int=64,height:Int=64 )
	Local canvas:=New Canvas( New Image( width,height,0,0,0 ) )
	canvas.Clear
	Return canvas
End

'The expected pixel has three channels or four, and drivers may round each a little differently.
Function Pixel:Void( label:String,canvas:Canvas,x:Int,y:Int,expected:Int[] )
	Local bytes:=New DataBuffer( 4 ),found:=New Float[expected.Length],wanted:=New Float[expected.Length]
	canvas.ReadPixels x,y,1,1,bytes
	For Local i:=0 Until expected.Length
		found[i]=bytes.PeekByte( i ) & 255
		wanted[i]=expected[i]
	Next
	Values label,found,wanted,3
End

Function Values:Void( label:String,found:Float[],expected:Float[],tolerance:Float=.001 )
	Local same:=found.Length=expected.Length,text:=""
	For Local i:=0 Until found.Length
		same=same And Abs( found[i]-expected[i] )<=tolerance
		text+=" "+found[i]
	Next
	If same Print label Else Print label+": WRONG,"+text
End

Function Holds:Void( label:String,condition:Bool )
	If condition Print label Else Print label+": WRONG"
End
