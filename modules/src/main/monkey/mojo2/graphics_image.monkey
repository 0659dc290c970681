' Images, and the outlines that cast their shadows. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_canvas
Friend mojo2.graphics_drawlist
Friend mojo2.graphics_font
Friend mojo2.graphics_shapes

Private
Import brl.databuffer
Import mojo2.graphics_material
Import mojo2.graphics_shader
Import mojo2.graphics_texture

Extern Private

Function NoteFailedImage:Void( path:String )="org.monkeyc.lib.mojo.ImageFiles.note"

Public

' An outline that blocks light. Given clockwise, it is itself lit, and the shadow starts behind it.
Class ShadowCaster

	' A caster without an outline.
	Method New()
	End

	' A caster with an outline of x,y pairs, and a type.
	Method New( verts:Float[],type:Int )
		SetVertices( verts )
		SetType( type )
	End

	' Sets the outline, as x,y pairs. The array is kept, not copied.
	Method SetVertices:Void( vertices:Float[] )
		outline=vertices
	End

	' The corners of the outline that casts the shadow, as pairs of x and y.
	Method Vertices:Float[]() Property
		Return outline
	End

	' Type 0 joins the last vertex to the first, and any other leaves the outline open.
	Method SetType:Void( type:Int )
		Self.type=type
	End

	' 0 if the outline is closed, and otherwise the number that SetType was given.
	Method Type:Int() Property
		Return type
	End

	Private

	Field outline:Float[],type:Int
End

' A rectangle of a material. Its handle, which is given as fractions of its size, is the point that it is drawn about.
Class Image

	' Flags, as for Texture.
	Const Filter:=Texture.Filter,Mipmap:=Texture.Mipmap,Managed:=Texture.Managed

#If MONKEYC_DIALECT="cerberus"
	' Flags that stop coordinates at the edge, as an image does anyway unless it repeats.
	Const ClampS:=Texture.ClampS,ClampT:=Texture.ClampT,ClampST:=Texture.ClampST

	' Flags that repeat the image.
	Const RepeatS:=Texture.RepeatS,RepeatT:=Texture.RepeatT,RepeatST:=Texture.RepeatST

	' Flags that repeat the image with every other copy mirrored.
	Const MirroredRepeatS:=Texture.MirroredRepeatS,MirroredRepeatT:=Texture.MirroredRepeatT,
		MirroredRepeatST:=Texture.MirroredRepeatST
#End

	' A transparent image, which a canvas can draw to. It takes no light.
	Method New( width:Int,height:Int,xhandle:Float=.5,yhandle:Float=.5,flags:Int=Filter )
		Local texture:=New Texture( width,height,4,TextureFlags( flags ) | Texture.RenderTarget )
		Init( UnlitMaterial( texture ),0,0,width,height,xhandle,yhandle )
	End

	' A part of another image, which shares its pixels.
	Method New( image:Image,x:Int,y:Int,width:Int,height:Int,xhandle:Float=.5,yhandle:Float=.5 )
		image.material.Retain()
		Init( image.material,image.x+x,image.y+y,width,height,xhandle,yhandle )
	End

	' The whole of a material's colour texture.
	Method New( material:Material,xhandle:Float=.5,yhandle:Float=.5 )
		material.Retain()
		Init( material,0,0,material.Width,material.Height,xhandle,yhandle )
	End

	' A part of a material's colour texture.
	Method New( material:Material,x:Int,y:Int,width:Int,height:Int,xhandle:Float=.5,yhandle:Float=.5 )
		material.Retain()
		Init( material,x,y,width,height,xhandle,yhandle )
	End

	' Loads an image through a shader, or the default shader. Failure gives Null.
	Function Load:Image( path:String,xhandle:Float=.5,yhandle:Float=.5,flags:Int=Filter | Mipmap,shader:Shader=Null )
		Local material:=graphics_material.Material.Load( path,TextureFlags( flags ),shader )
		If Not material
			NoteFailedImage( path )
			Return Null
		End
		Local image:=New Image( material,xhandle,yhandle )
		material.Release()
		Return image
	End

	' Loads a horizontal strip of equal frames, each with a spare column on both sides if padded. Failure gives none.
	Function LoadFrames:Image[]( path:String,numFrames:Int,padded:Bool=False,xhandle:Float=.5,yhandle:Float=.5,
			flags:Int=Filter | Mipmap,shader:Shader=Null )
		If numFrames<1 Return []
		Local sheet:=Load( path,0,0,flags,shader )
		If Not sheet Return []
		Return sheet.CutUp( numFrames,1,sheet.width/numFrames,sheet.height,padded,0,xhandle,yhandle )
	End

#If MONKEYC_DIALECT="cerberus"
	' Loads a grid of frames, row by row, each with a border of one pixel if padded.
	Function LoadFrames:Image[]( path:String,cellWidth:Int,cellHeight:Int,padded:Bool=False,
			xhandle:Float=.5,yhandle:Float=.5,flags:Int=Filter|Mipmap,shader:Shader=Null )
		If cellWidth<1 Or cellHeight<1 Return []
		Local sheet:=Load( path,0,0,flags,shader )
		If Not sheet Return []
		Return sheet.CutUp( sheet.width/cellWidth,sheet.height/cellHeight,cellWidth,cellHeight,padded,padded,xhandle,yhandle )
	End
#End

	' Limits the flags of all later images to those in the mask; pixel art leaves out Filter and Mipmap.
	Function SetFlagsMask:Void( mask:Int )
		flagsMask=mask
	End

	' The mask, which at first has every flag.
	Function FlagsMask:Int()
		Return flagsMask
	End

	' Always False, since Load returns only when it has finished.
	Function ImagesLoading:Bool()
		Return False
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

	' The left edge, from the handle.
	Method X0:Float() Property
		Return 0-handleX*width
	End

	' The top edge, from the handle.
	Method Y0:Float() Property
		Return 0-handleY*height
	End

	' The right edge, from the handle.
	Method X1:Float() Property
		Return width-handleX*width
	End

	' The bottom edge, from the handle.
	Method Y1:Float() Property
		Return height-handleY*height
	End

	' The handle, as a fraction of the width.
	Method HandleX:Float() Property
		Return handleX
	End

	' The handle, as a fraction of the height.
	Method HandleY:Float() Property
		Return handleY
	End

	' Moves the handle: 0,0 is the top left corner and 1,1 the bottom right.
	Method SetHandle:Void( xhandle:Float,yhandle:Float )
		handleX=xhandle
		handleY=yhandle
	End

	' The material, or Null once the image is discarded.
	Method Material:Material() Property
		Return material
	End

	' Attaches a caster, in coordinates from the handle, which DrawImage then adds to the draw list.
	Method SetShadowCaster:Void( shadowCaster:ShadowCaster )
		caster=shadowCaster
	End

	' The attached caster, or Null.
	Method ShadowCaster:ShadowCaster() Property
		Return caster
	End

	' As Texture.WritePixels, from the image's top left corner.
	Method WritePixels:Void( x:Int,y:Int,width:Int,height:Int,data:DataBuffer,dataOffset:Int=0,dataPitch:Int=0 )
		material.ColorTexture.WritePixels( Self.x+x,Self.y+y,width,height,data,dataOffset,dataPitch )
	End

	' Lets go of the material. The pixels are freed once nothing else shares them.
	Method Discard:Void()
		If material material.Release()
		material=Null
	End

	Private

#If MONKEYC_DIALECT="cerberus"
	Global flagsMask:=Filter|Mipmap|Managed|ClampST|RepeatST|MirroredRepeatST
#Else
	Global flagsMask:=Filter | Mipmap | Managed
#End

	Field material:Material
	Field x:Int,y:Int,width:Int,height:Int
	Field handleX:Float,handleY:Float
	Field caster:ShadowCaster

	' The size of one pixel in texture coordinates.
	Field pixelS:Float,pixelT:Float

	Function TextureFlags:Int( flags:Int )
		Return ClampedByDefault( flags & flagsMask )
	End

	Method Init:Void( material:Material,x:Int,y:Int,width:Int,height:Int,xhandle:Float,yhandle:Float )
		If Not material.ColorTexture Error( "an image needs a material with a ColorTexture" )
		Self.material=material
		Self.x=x
		Self.y=y
		Self.width=width
		Self.height=height
		pixelS=1.0/material.Width
		pixelT=1.0/material.Height
		SetHandle( xhandle,yhandle )
	End

	' Hands the pixels over to frames.
	Method CutUp:Image[]( columns:Int,rows:Int,cellWidth:Int,cellHeight:Int,padX:Int,padY:Int,xhandle:Float,yhandle:Float )
		Local frames:=New Image[columns*rows]
		For Local i:=0 Until frames.Length
			Local left:=(i Mod columns)*cellWidth+padX,top:=(i/columns)*cellHeight+padY
			frames[i]=New Image( Self,left,top,cellWidth-2*padX,cellHeight-2*padY,xhandle,yhandle )
		Next
		Discard()
		Return frames
	End
End

Private

' A new material that takes over the caller's hold on the texture.
Function UnlitMaterial:Material( texture:Texture )
	Local material:=New Material( Shader.FastShader() )
	material.SetTexture( "ColorTexture",texture )
	texture.Release()
	Return material
End
