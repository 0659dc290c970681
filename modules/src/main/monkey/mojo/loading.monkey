'What the loaders of images and sounds share.

Friend mojo.asyncimageloader
Friend mojo.asyncsoundloader

Private

Import mojo.audiodevice
Import mojo.data
Import mojo.graphics
Import brl.asyncevent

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

	Method Begin:Void( isImage:Bool )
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
