'Loads images and sounds in the background. Each handler runs once, inside a later call of UpdateAsyncEvents.

Import mojo.graphics
Import mojo.audio
Import brl.asyncevent

Private

Import mojo.data

Extern Private

Class Loading="org.monkeyc.lib.mojo.Loading"
	Method New( path:String,isImage:Bool )
	Method IsDone:Bool()="isDone"
	Method ToPicture:Picture( frames:Int,flags:Int )="picture"
	Method ToClip:Clip()="clip"
End

Private

Class Loader Implements IAsyncEventSource Abstract
	Field path:String
	Field loading:Loading

	Method Start:Void( path:String,isImage:Bool )
		Self.path=path
		loading=New Loading( FixDataPath( path ),isImage )
		AddAsyncEventSource( Self )
	End

	Method UpdateAsyncEvents:Void()
		If Not loading.IsDone() Return
		RemoveAsyncEventSource( Self )
		Deliver()
	End

	Method Deliver:Void() Abstract
End

Class ImageLoader Extends Loader
	Field frames:Int,flags:Int
	Field handler:IOnLoadImageComplete

	Method Deliver:Void()
		handler.OnLoadImageComplete( ImageOf( loading.ToPicture( frames,flags ) ),path,Self )
	End
End

Class SoundLoader Extends Loader
	Field handler:IOnLoadSoundComplete

	Method Deliver:Void()
		handler.OnLoadSoundComplete( SoundOf( loading.ToClip() ),path,Self )
	End
End

Public

'Receives the images of LoadImageAsync.
Interface IOnLoadImageComplete
	'Called with the image, or Null if it did not load, and the path as it was given.
	Method OnLoadImageComplete:Void( image:Image,path:String,source:IAsyncEventSource )
End

'Receives the sounds of LoadSoundAsync.
Interface IOnLoadSoundComplete
	'Called with the sound, or Null if it did not load, and the path as it was given.
	Method OnLoadSoundComplete:Void( sound:Sound,path:String,source:IAsyncEventSource )
End

'Starts to load an image as LoadImage would.
Function LoadImageAsync:Void( path:String,frames:Int=1,flags:Int=Image.DefaultFlags,onComplete:IOnLoadImageComplete )
	Local loader:=New ImageLoader
	loader.frames=frames
	loader.flags=flags
	loader.handler=onComplete
	loader.Start( path,True )
End

'Starts to load a sound as LoadSound would.
Function LoadSoundAsync:Void( path:String,onComplete:IOnLoadSoundComplete )
	Local loader:=New SoundLoader
	loader.handler=onComplete
	loader.Start( path,False )
End
