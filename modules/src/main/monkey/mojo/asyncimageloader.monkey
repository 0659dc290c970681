'The class behind LoadImageAsync.

Import mojo.graphics
Import mojo.asyncloaders
Import brl.asyncevent

Private

Import mojo.loading

Public

'Loads one image in the background.
Class AsyncImageLoader Extends Loader
	'Takes the arguments of LoadImageAsync.
	Method New( path:String,frames:Int=1,flags:Int=Image.DefaultFlags,onComplete:IOnLoadImageComplete )
		Self.path=path
		_frames=frames
		_flags=flags
		_handler=onComplete
	End

	'Starts to load.
	Method Start:Void()
		Begin( True )
	End

	Private

	Field _frames:Int,_flags:Int
	Field _handler:IOnLoadImageComplete

	Method Deliver:Void()
		_handler.OnLoadImageComplete( ImageOf( loading.ToPicture( _frames,_flags ) ),path,Self )
	End
End
