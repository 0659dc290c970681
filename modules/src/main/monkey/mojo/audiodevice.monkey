'The device through which mojo.audio plays. Extend it to watch or change what is played.

Friend mojo.asyncsoundloader
Friend mojo.loading

Extern Private

Class Clip="org.monkeyc.lib.mojo.Clip"
	Method Discard:Void()="discard"
End

Function LoadClip:Clip( path:String )="org.monkeyc.lib.mojo.Audio.load"
Function PlayClip:Void( clip:Clip,channel:Int,loop:Bool )="org.monkeyc.lib.mojo.Audio.play"
Function StreamMusic:Int( path:String,loop:Bool )="org.monkeyc.lib.mojo.Audio.playMusic"
Function StopVoice:Void( channel:Int )="org.monkeyc.lib.mojo.Audio.stop"
Function VoiceState:Int( channel:Int )="org.monkeyc.lib.mojo.Audio.state"
Function SetVoicePaused:Void( channel:Int,paused:Bool )="org.monkeyc.lib.mojo.Audio.setPaused"
Function SetVoiceVolume:Void( channel:Int,volume:Float )="org.monkeyc.lib.mojo.Audio.setVolume"
Function SetVoicePan:Void( channel:Int,pan:Float )="org.monkeyc.lib.mojo.Audio.setPan"
Function SetVoiceRate:Void( channel:Int,rate:Float )="org.monkeyc.lib.mojo.Audio.setRate"
Function SetSuspended:Void( suspended:Bool )="org.monkeyc.lib.platform.sound.Channels.setSuspended"

Private

Const MUSIC_CHANNEL:=32
Const LOOP_FLAG:=1

Global chosenAudio:AudioDevice

Function SampleOf:Sample( clip:Clip )
	If Not clip Return Null
	Local sample:=New Sample
	sample._clip=clip
	Return sample
End

Public

'The device in use.
Function GetAudioDevice:AudioDevice()
	If Not chosenAudio chosenAudio=New AudioDevice
	Return chosenAudio
End

'Has mojo.audio load and play with a device. Null restores the plain one.
Function SetAudioDevice:Int( device:AudioDevice )
	chosenAudio=device
End

'Plays on the sound card, unless its methods are overridden.
Class AudioDevice
	'Holds all sound.
	Method Suspend:Int()
		SetSuspended( True )
	End

	'Continues after Suspend.
	Method Resume:Int()
		SetSuspended( False )
	End

	'Loads a sound file, or gives Null. The path is complete, as FixDataPath gives it.
	Method LoadSample:Sample( path:String )
		Return SampleOf( LoadClip( path ) )
	End

	'Plays a sample on a channel. Flags 1 loops it.
	Method PlaySample:Int( sample:Sample,channel:Int,flags:Int )
		If sample._clip PlayClip( sample._clip,channel,(flags & LOOP_FLAG)<>0 )
	End

	'Stops a channel.
	Method StopChannel:Int( channel:Int )
		StopVoice( channel )
	End

	'Pauses a channel.
	Method PauseChannel:Int( channel:Int )
		SetVoicePaused( channel,True )
	End

	'Continues a channel.
	Method ResumeChannel:Int( channel:Int )
		SetVoicePaused( channel,False )
	End

	'0 if a channel is stopped, 1 if it is playing, 2 if it is paused.
	Method ChannelState:Int( channel:Int )
		Return VoiceState( channel )
	End

	'Sets a channel's volume.
	Method SetVolume:Int( channel:Int,volume:Float )
		SetVoiceVolume( channel,volume )
	End

	'Moves a channel between left and right.
	Method SetPan:Int( channel:Int,pan:Float )
		SetVoicePan( channel,pan )
	End

	'Sets a channel's speed and pitch.
	Method SetRate:Int( channel:Int,rate:Float )
		SetVoiceRate( channel,rate )
	End

	'Replaces the music. Gives 0, or -1 if the file cannot be loaded.
	Method PlayMusic:Int( path:String,flags:Int )
		Return StreamMusic( path,(flags & LOOP_FLAG)<>0 )
	End

	'Stops the music.
	Method StopMusic:Int()
		StopVoice( MUSIC_CHANNEL )
	End

	'Pauses the music.
	Method PauseMusic:Int()
		SetVoicePaused( MUSIC_CHANNEL,True )
	End

	'Continues the music.
	Method ResumeMusic:Int()
		SetVoicePaused( MUSIC_CHANNEL,False )
	End

	'As ChannelState, for the music.
	Method MusicState:Int()
		Return VoiceState( MUSIC_CHANNEL )
	End

	'Sets the music's volume.
	Method SetMusicVolume:Int( volume:Float )
		SetVoiceVolume( MUSIC_CHANNEL,volume )
	End
End

'A sound, as its device keeps it.
Class Sample
	'Frees the sound.
	Method Discard:Int()
		If _clip _clip.Discard()
	End

	Private

	Field _clip:Clip
End
