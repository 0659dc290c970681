'Every image format loads, corrupt files give Null, and names match in any letter case, through every module.
#IMAGE_FILES+="*.gif|*.bmp"
#MOJO_AUTO_SUSPEND_ENABLED=False
Import mojo
Import mojo.data
Import brl.databuffer
Import brl.filestream

Class Game Extends App
	Method OnRender()
		For Local name:=Eachin ["grey.jpg","grey.gif","GREY.BMP"]
			Cls
			DrawImage LoadImage( name ),0,0
			Probe name,4,4
		Next
		For Local name:=Eachin ["cut.png","empty.dat","Notes/Hello.txt"]
			Print name+" is no image: "+Int( LoadImage( name )=Null )
		Next
		For Local name:=Eachin ["cut.wav","cut.ogg","empty.dat"]
			Print name+" is no sound: "+Int( LoadSound( name )=Null )+", and no music: "+PlayMusic( name )
		Next
		Local sound:=LoadSound( "BEEP.wav" )
		sound.Discard
		PlaySound sound,0,1
		Print "a discarded sound does not play: "+ChannelState( 0 )

		Print LoadString( "notes\HELLO.TXT" )+" "+LoadString( "other/../notes//hello.txt" )
		Print FixDataPath( "a/b" )+" "+FixDataPath( "./a" )+" "+FixDataPath( "C:/a" )+" "+FixDataPath( "a/b:/c" )
		Print DataBuffer.Load( "monkey://data/notes/hello.txt" ).Length
		Print FileStream.Open( "monkey://data/notes/hello.txt","r" ).ReadString()
		For Local path:=Eachin ["monkey://internal/kept.txt","monkey://external/kept.txt"]
			Local file:=FileStream.Open( path,"w" )
			file.WriteString path
			file.Close
		Next
		Print LoadString( "monkey://internal/kept.txt" )+" "+LoadString( "monkey://external/kept.txt" )
		EndApp
	End
End

Function Probe:Void( label:String,x:Int,y:Int )
	Local pixel:Int[1]
	ReadPixels pixel,x,y,1,1
	Print label+": "+(pixel[0] Shr 16 & 255)+" "+(pixel[0] Shr 8 & 255)+" "+(pixel[0] & 255)
End

Function Main()
	New Game
End
