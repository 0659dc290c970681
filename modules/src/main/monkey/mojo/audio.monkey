'Sounds on 32 channels, and streamed music. The formats are WAV, Ogg Vorbis and MP3.

Friend mojo.asyncloaders

Private

Import mojo.data

Extern Private

Class Clip="org.monkeyc.lib.mojo.Clip"
	Method Discard:Void()="discard"
End

Function LoadClip:Clip( path:String )="org.monkeyc.lib.mojo.Audio.load"
Function PlayClip:Void( clip:Clip,channel:Int,loop:Bool )="org.monkeyc.lib.mojo.Audio.play"
Function StreamMusic:Int( path:String,loop:Bool )="org.monkeyc.lib.mojo.Audio.playMusic"
Function StopVoice:Void( channel:Int )="org.monkeyc.lib.mojo.Audio.stop"
Function SetVoicePaused:Void( channel:Int,paused:Bool )="org.monkeyc.lib.mojo.Audio.setPaused"
Function SetVoiceVolume:Void( channel:Int,volume:Float )="org.monkeyc.lib.mojo.Audio.setVolume"
Function SetVoicePan:Void( channel:Int,pan:Float )="org.monkeyc.lib.mojo.Audio.setPan"
Function SetVoiceRate:Void( channel:Int,rate:Float )="org.monkeyc.lib.mojo.Audio.setRate"

Private

Const MUSIC_CHANNEL:=32
Const LOOP_FLAG:=1

Function SoundOf:Sound( clip:Clip )
	If Not clip Return Null
	Local sound:=New Sound
	sound._clip=clip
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
		If _clip _clip.Discard()
	End

	Private

	Field _clip:Clip
End

'Loads a sound, or gives Null if the file is missing or corrupt.
Function LoadSound:Sound( path:String )
	Return SoundOf( LoadClip( FixDataPath( path ) ) )
End

'Plays a sound on a channel from 0 to 31, cutting off what was there. Flags 1 loops it.
Function PlaySound:Int( sound:Sound,channel:Int=0,flags:Int=0 )
	If sound And sound._clip PlayClip( sound._clip,channel,(flags & LOOP_FLAG)<>0 )
End

'Stops a channel.
Function StopChannel:Int( channel:Int )
	StopVoice( channel )
End

'Pauses a channel that is playing.
Function PauseChannel:Int( channel:Int )
	SetVoicePaused( channel,True )
End

'Continues a channel that is paused.
Function ResumeChannel:Int( channel:Int )
	SetVoicePaused( channel,False )
End

'Sets a channel's volume, from 0 to 1, for this sound and later ones.
Function SetChannelVolume:Int( channel:Int,volume:Float )
	SetVoiceVolume( channel,volume )
End

'Moves a channel between the left (-1) and the right (1), for this sound and later ones.
Function SetChannelPan:Int( channel:Int,pan:Float )
	SetVoicePan( channel,pan )
End

'Sets a channel's speed and pitch, 1 being normal, for this sound and later ones.
Function SetChannelRate:Int( channel:Int,rate:Float )
	SetVoiceRate( channel,rate )
End

'Replaces the music. Flags 1 loops it. Gives 0, or -1 if the file cannot be loaded.
Function PlayMusic:Int( path:String,flags:Int=1 )
	Return StreamMusic( FixDataPath( path ),(flags & LOOP_FLAG)<>0 )
End

'Stops the music.
Function StopMusic:Int()
	StopChannel( MUSIC_CHANNEL )
End

'Pauses the music, if it is playing.
Function PauseMusic:Int()
	PauseChannel( MUSIC_CHANNEL )
End

'Continues the music, if it is paused.
Function ResumeMusic:Int()
	ResumeChannel( MUSIC_CHANNEL )
End

'0 if the music is stopped, 1 if it is playing, 2 if it is paused.
Function MusicState:Int()
	Return ChannelState( MUSIC_CHANNEL )
End

'Sets the music's volume, from 0 to 1.
Function SetMusicVolume:Int( volume:Float )
	SetChannelVolume( MUSIC_CHANNEL,volume )
End

Extern

'0 if a channel is stopped, 1 if it is playing, 2 if it is paused.
Function ChannelState:Int( channel:Int )="org.monkeyc.lib.mojo.Audio.state"
