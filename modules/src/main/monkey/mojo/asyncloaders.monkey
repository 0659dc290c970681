'Loads images and sounds in the background. Each handler runs once, inside a later call of UpdateAsyncEvents.

Import mojo.graphics
Import mojo.audio
Import brl.asyncevent

Private

Import mojo.asyncimageloader
Import mojo.asyncsoundloader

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
	New AsyncImageLoader( path,frames,flags,onComplete ).Start()
End

'Starts to load a sound as LoadSound would.
Function LoadSoundAsync:Void( path:String,onComplete:IOnLoadSoundComplete )
	New AsyncSoundLoader( path,onComplete ).Start()
End
