'Sounds on 32 channels, and streamed music. The formats are WAV, Ogg Vorbis and MP3.

Friend mojo.asyncsoundloader

'Another name for mojo.audiodevice.GetAudioDevice, so that `Import mojo` is enough to call it.
Alias GetAudioDevice=audiodevice.GetAudioDevice

'Another name for mojo.audiodevice.SetAudioDevice, so that `Import mojo` is enough to call it.
Alias SetAudioDevice=audiodevice.SetAudioDevice

Private

Import mojo.audiodevice
Import mojo.data

Function SoundOf:Sound( sample:Sample )
	If Not sample Return Null
	Local sound:=New Sound
	sound._sample=sample
	Return sound
End

Public

#If MONKEYC_DIALECT="cerberus"
'The states of a channel, or of the music. The desktop always knows the state.
Const CHANNELSTATE_UNKNOWN:=-1,CHANNELSTATE_STOPPED:=0,CHANNELSTATE_PLAYING:=1,CHANNELSTATE_PAUSED:=2
#End

'A sound that is held in memory, ready to play.
Class Sound
	'Frees the samples. Playing the sound then does nothing.
	Method Discard:Int()
		If _sample _sample.Discard()
	End

	Private

	Field _sample:Sample
End

'Loads a sound, or gives Null if the file is missing or corrupt.
'```
'Local boom:=LoadSound( "boom.wav" )     ' Load it once, in OnCreate.
'If Not boom Then Error "boom.wav is missing"
'```
Function LoadSound:Sound( path:String )
	Return SoundOf( GetAudioDevice().LoadSample( FixDataPath( path ) ) )
End

'Plays a sound on a channel from 0 to 31, cutting off what was there. Flags 1 loops it.
'```
'PlaySound LoadSound( "engine.wav" ),1,1     ' Loops on channel 1, and leaves channel 0 free.
'```
Function PlaySound:Int( sound:Sound,channel:Int=0,flags:Int=0 )
	If sound And sound._sample GetAudioDevice().PlaySample( sound._sample,channel,flags )
End

'Stops a channel.
Function StopChannel:Int( channel:Int )
	GetAudioDevice().StopChannel( channel )
End

'Pauses a channel that is playing.
Function PauseChannel:Int( channel:Int )
	GetAudioDevice().PauseChannel( channel )
End

'Continues a channel that is paused.
Function ResumeChannel:Int( channel:Int )
	GetAudioDevice().ResumeChannel( channel )
End

'Sets a channel's volume, from 0 to 1, for this sound and later ones.
Function SetChannelVolume:Int( channel:Int,volume:Float )
	GetAudioDevice().SetVolume( channel,volume )
End

'Moves a channel between the left (-1) and the right (1), for this sound and later ones.
Function SetChannelPan:Int( channel:Int,pan:Float )
	GetAudioDevice().SetPan( channel,pan )
End

'Sets a channel's speed and pitch, 1 being normal, for this sound and later ones.
Function SetChannelRate:Int( channel:Int,rate:Float )
	GetAudioDevice().SetRate( channel,rate )
End

'Replaces the music. Flags 1 loops it. Gives 0, or -1 if the file cannot be loaded.
'```
'PlayMusic "theme.ogg"
'SetMusicVolume .5
'```
Function PlayMusic:Int( path:String,flags:Int=1 )
	Return GetAudioDevice().PlayMusic( FixDataPath( path ),flags )
End

'Stops the music.
Function StopMusic:Int()
	GetAudioDevice().StopMusic()
End

'Pauses the music, if it is playing.
Function PauseMusic:Int()
	GetAudioDevice().PauseMusic()
End

'Continues the music, if it is paused.
Function ResumeMusic:Int()
	GetAudioDevice().ResumeMusic()
End

'0 if the music is stopped, 1 if it is playing, 2 if it is paused.
Function MusicState:Int()
	Return GetAudioDevice().MusicState()
End

'Sets the music's volume, from 0 to 1.
Function SetMusicVolume:Int( volume:Float )
	GetAudioDevice().SetMusicVolume( volume )
End

'0 if a channel is stopped, 1 if it is playing, 2 if it is paused.
Function ChannelState:Int( channel:Int )
	Return GetAudioDevice().ChannelState( channel )
End
