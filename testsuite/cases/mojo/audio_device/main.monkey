'mojo.audio plays through the device that the program sets, and native code can seek in the music.
Import mojo
Import mojo.audiodevice
Import "seek.${TARGET}.${LANG}"

Extern
Function Seek:Void( milliseconds:Int )="Seek.to"
Public

Class Spy Extends AudioDevice
	Method PlaySample( sample:Sample,channel,flags )
		Print "play on "+channel
		Super.PlaySample( sample,channel+1,flags )
	End
End

Class Game Extends App
	Method OnCreate()
		SetAudioDevice New Spy
		GetAudioDevice().Suspend()
		PlaySound LoadSound( "long.wav" ),2
		Print ChannelState( 2 )+" "+ChannelState( 3 )
		PlayMusic "long.wav",0
		Seek 599700
		Print MusicState()
		GetAudioDevice().Resume()
		SetUpdateRate 60
	End

	Method OnUpdate()
		If MusicState() Return
		Print "the music has ended, and the sound has not: "+ChannelState( 3 )
		EndApp
	End
End

Function Main()
	New Game
End
