' Textures: pixels that the graphics card holds. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_canvas
Friend mojo2.graphics_font
Friend mojo2.graphics_image
Friend mojo2.graphics_material

Private
Import brl.databuffer
Import mojo.data
Import mojo2.glutil
Public

' Something that frees its part of the graphics card when its last holder lets go. Its maker is the first holder.
Class GraphicsResource Abstract

	' Adds a holder.
	Method Retain:Void()
		holders+=1
	End

	' Removes a holder, and calls Destroy if that was the last.
	Method Release:Void()
		holders-=1
		If holders=0 Destroy()
	End

	' Frees it at once, whoever holds it.
	Method Destroy:Void() Abstract

	Private

	Field holders:=1
End

' A rectangle of premultiplied pixels, top row first.
Class Texture Extends GraphicsResource

	' Flags for sampling: blend neighbouring pixels, and use smaller copies when shrinking.
	Const Filter:=1,Mipmap:=2

	' Flags that stop coordinates at the edge. Without them the texture repeats.
	Const ClampS:=4,ClampT:=8,ClampST:=12

	' Flags that change nothing here, where any texture can be drawn to and none is ever lost.
	Const RenderTarget:=16,Managed:=256

#If MONKEYC_DIALECT="cerberus"
	' Flags that repeat the texture.
	Const RepeatS:=REPEAT_S,RepeatT:=REPEAT_S Shl 1,RepeatST:=RepeatS|RepeatT

	' Flags that repeat the texture with every other copy mirrored.
	Const MirroredRepeatS:=MIRROR_S,MirroredRepeatT:=MIRROR_S Shl 1,MirroredRepeatST:=MirroredRepeatS|MirroredRepeatT
#End

	' A transparent texture. The format must be 4, for four bytes a pixel.
	Method New( width:Int,height:Int,format:Int,flags:Int )
		If format<>4 Error( "a texture's format must be 4, not "+format )
		Self.width=width
		Self.height=height
		Self.flags=flags
		name=glCreateTexture()
		glPushTexture2d( name )
		Allocate( width,height )
		SetSampling()
		glPopTexture2d()
	End

	' Loads an image file, or gives Null.
	Function Load:Texture( path:String,format:Int=4,flags:Int=Filter | Mipmap | ClampST )
		Local bitmap:=Bitmap.Load( FixDataPath( path ) )
		If Not bitmap Return Null
		Local texture:=FromBitmap( bitmap,format,flags )
#If MONKEYC_RELOAD
		texture.live=New LiveTexture( FixDataPath( path ),texture.width,texture.height,texture.name )
#End
		Return texture
	End

	' The shared texture of one pixel of a colour, given as $AABBGGRR.
	Function Color:Texture( color:Int )
		Local texture:=plainTextures.Get( color )
		If texture And texture.name Return texture
		Local pixel:=New DataBuffer( 4 )
		pixel.PokeInt( 0,color )
		texture=New Texture( 1,1,4,ClampST )
		texture.WritePixels( 0,0,1,1,pixel )
		plainTextures.Set( color,texture )
		Return texture
	End

	' One black pixel.
	Function Black:Texture()
		Return Color( $ff000000 )
	End

	' One white pixel.
	Function White:Texture()
		Return Color( $ffffffff )
	End

	' One magenta pixel.
	Function Magenta:Texture()
		Return Color( $ffff00ff )
	End

	' The normal map of a flat surface.
	Function Flat:Texture()
		Return Color( $ffff8080 )
	End

	' Always 0, since Load returns only when it has finished.
	Function TexturesLoading:Int()
		Return 0
	End

	' Always False, since Load returns only when it has finished.
	Method Loading:Bool() Property
		Return False
	End

	' The width in pixels.
	Method Width:Int() Property
		Return width
	End

	' The height in pixels.
	Method Height:Int() Property
		Return height
	End

	' The number of bytes in a pixel.
	Method Format:Int() Property
		Return 4
	End

	' The flags that it was made with.
	Method Flags:Int() Property
		Return flags
	End

	' Its name in OpenGL, or 0 once it is destroyed.
	Method GLTexture:Int() Property
		Validate()
		Return name
	End

	' The name of an OpenGL framebuffer that draws to it, or 0 once it is destroyed.
	Method GLFramebuffer:Int() Property
		If name And Not framebuffer
			framebuffer=glCreateFramebuffer()
			glPushFramebuffer( framebuffer )
			glFramebufferTexture2D( GL_FRAMEBUFFER,GL_COLOR_ATTACHMENT0,GL_TEXTURE_2D,name,0 )
			glPopFramebuffer()
		End
		Return framebuffer
	End

	' Overwrites a rectangle with premultiplied R,G,B,A bytes. The pitch is the bytes between rows; 0 means packed.
	Method WritePixels:Void( x:Int,y:Int,width:Int,height:Int,data:DataBuffer,dataOffset:Int=0,dataPitch:Int=0 )
		If x<0 Or y<0 Or width>Self.width-x Or height>Self.height-y
			Error( "the rectangle "+x+","+y+" "+width+"x"+height+" lies outside a texture of "+Self.width+"x"+Self.height )
		End
		If Not name Return
		glPushTexture2d( name )
		Write( x,y,width,height,data,dataOffset,dataPitch )
		glPopTexture2d()
		mipmapsAreStale=True
	End

	' Computes the mipmaps again. Only changes made directly through OpenGL need this.
	Method UpdateMipmaps:Void()
		mipmapsAreStale=False
		If Not name Or Not (flags & Mipmap) Return
		glPushTexture2d( name )
		glGenerateMipmap( GL_TEXTURE_2D )
		glPopTexture2d()
	End

	' Brings the mipmaps up to date, as drawing with the texture would.
	Method Validate:Void()
		If mipmapsAreStale UpdateMipmaps()
	End

	' Frees the pixels.
	Method Destroy:Void()
		If framebuffer glDeleteFramebuffer( framebuffer )
		If name glDeleteTexture( name )
		framebuffer=0
		name=0
#If MONKEYC_RELOAD
		live=Null
#End
	End

	Private

	Global plainTextures:=New IntMap<Texture>

	Field width:Int,height:Int,flags:Int
	Field name:Int,framebuffer:Int
	Field mipmapsAreStale:=True
#If MONKEYC_RELOAD
	Field live:LiveTexture
#End

	Function FromBitmap:Texture( bitmap:Bitmap,format:Int,flags:Int )
		Local texture:=New Texture( bitmap.Width(),bitmap.Height(),format,flags )
		bitmap.Premultiply()
		glPushTexture2d( texture.name )
		Upload( GL_TEXTURE_2D,0,0,0,bitmap )
		glPopTexture2d()
		Return texture
	End

	Method SetSampling:Void()
		Local enlarging:=GL_NEAREST,shrinking:=GL_NEAREST_MIPMAP_NEAREST
		If flags & Filter
			enlarging=GL_LINEAR
			shrinking=GL_LINEAR_MIPMAP_LINEAR
		End
		If Not (flags & Mipmap) shrinking=enlarging
		glTexParameteri( GL_TEXTURE_2D,GL_TEXTURE_MAG_FILTER,enlarging )
		glTexParameteri( GL_TEXTURE_2D,GL_TEXTURE_MIN_FILTER,shrinking )
		glTexParameteri( GL_TEXTURE_2D,GL_TEXTURE_WRAP_S,Wrapping( flags ) )
		glTexParameteri( GL_TEXTURE_2D,GL_TEXTURE_WRAP_T,Wrapping( flags Shr 1 ) )
	End
End

Private

' Each flag for T is the flag for S moved up by one bit.
Const REPEAT_S:=1024,MIRROR_S:=4096

Function Wrapping:Int( flags:Int )
	If flags & Texture.ClampS Return GL_CLAMP_TO_EDGE
	If flags & MIRROR_S Return GL_MIRRORED_REPEAT
	Return GL_REPEAT
End

' Adds clamping on each axis that is not asked to repeat.
Function ClampedByDefault:Int( flags:Int )
	For Local axis:=0 To 1
		If Not ((flags Shr axis) & (REPEAT_S | MIRROR_S)) flags|=Texture.ClampS Shl axis
	Next
	Return flags
End

Extern Private

Class Bitmap="org.monkeyc.lib.game.Bitmap"
	Function Load:Bitmap( path:String )="org.monkeyc.lib.mojo.ImageFiles.load"
	Method Width:Int()="width"
	Method Height:Int()="height"
	Method Premultiply:Void()="premultiply"
End

#If MONKEYC_RELOAD
Class LiveTexture="org.monkeyc.lib.mojo2.LiveTexture"
	Method New( path:String,width:Int,height:Int,name:Int )
End
#End

Function Allocate:Void( width:Int,height:Int )="org.monkeyc.lib.mojo2.Pixels.allocate"
Function Write:Void( x:Int,y:Int,width:Int,height:Int,data:DataBuffer,offset:Int,pitch:Int )="org.monkeyc.lib.mojo2.Pixels.write"
Function Upload:Void( target:Int,level:Int,x:Int,y:Int,bitmap:Bitmap )="org.monkeyc.lib.opengl.PixelData.upload"
