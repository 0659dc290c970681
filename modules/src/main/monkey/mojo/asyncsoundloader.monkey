'The class behind LoadSoundAsync.

Import mojo.audio
Import mojo.asyncloaders

Private

Import mojo.audiodevice
Import mojo.loading

Public

'Loads one sound in the background.
Class AsyncSoundLoader Extends Loader
	'Takes the arguments of LoadSoundAsync.
	Method New( path:String,onComplete:IOnLoadSoundComplete )
		Self.path=path
		_handler=onComplete
	End

	'Starts to load.
	Method Start:Void()
		Begin( False )
	End

	Private

	Field _handler:IOnLoadSoundComplete

	Method Deliver:Void()
		_handler.OnLoadSoundComplete( SoundOf( SampleOf( loading.ToClip() ) ),path,Self )
	End
End
