'Images, shapes and text. The origin is the window's top left corner, y points down, and a unit is a pixel.
'Drawing, and setting its colour, alpha, blend or scissor, is allowed only in OnRender, which starts with them reset.

Friend mojo.asyncimageloader
Friend mojo.loading
Friend mojo.graphicsfont

#If MONKEYC_DIALECT="cerberus"
Import mojo
Import mojo.color
Import mojo.graphicsfont
#End

'Another name for mojo.graphicsdevice.GetGraphicsDevice, so that `Import mojo` is enough to call it.
Alias GetGraphicsDevice=graphicsdevice.GetGraphicsDevice

'Another name for mojo.graphicsdevice.SetGraphicsDevice, so that `Import mojo` is enough to call it.
Alias SetGraphicsDevice=graphicsdevice.SetGraphicsDevice

Private

Import mojo.data
Import mojo.graphicsdevice

Extern Private

Class Picture="org.monkeyc.lib.mojo.Picture"
	Method Width:Int()="width"
	Method Height:Int()="height"
	Method Frames:Int()="frames"
	Method Flags:Int()="flags"
	Method HandleX:Float()="handleX"
	Method HandleY:Float()="handleY"
	Method SetHandle:Void( x:Float,y:Float )="setHandle"
	Method Grab:Picture( x:Int,y:Int,width:Int,height:Int,count:Int,flags:Int )="grab"
	Method WritePixels:Void( pixels:Int[],x:Int,y:Int,width:Int,height:Int,offset:Int,pitch:Int,frame:Int )="writePixels"
	Method Discard:Void()="discard"
	Method Draw:Void( x:Float,y:Float,frame:Int )="draw"
	Method DrawPart:Void( x:Float,y:Float,left:Int,top:Int,width:Int,height:Int,frame:Int )="drawPart"
	Method Stretch:Void( x:Float,y:Float,w:Float,h:Float,left:Float,top:Float,width:Float,height:Float,frame:Int )="stretch"
	Method DrawPolygon:Void( vertices:Float[],frame:Int )="drawPolygon"
	Method DrawText:Void( text:String,x:Float,y:Float,firstChar:Int )="drawText"
End

Function LoadStrip:Picture( path:String,count:Int,flags:Int )="org.monkeyc.lib.mojo.Picture.loadStrip"
Function LoadGrid:Picture( path:String,width:Int,height:Int,count:Int,flags:Int )="org.monkeyc.lib.mojo.Picture.loadGrid"
Function CreatePicture:Picture( width:Int,height:Int,count:Int,flags:Int )="org.monkeyc.lib.mojo.Picture.create"
Function DefaultFontPicture:Picture( firstCode:Int )="org.monkeyc.lib.mojo.Picture.defaultFont"
Function UpperFontSheet:Picture()="org.monkeyc.lib.mojo.Picture.upperFontSheet"
Function StopAtNullImage:Void()="org.monkeyc.lib.mojo.ImageFiles.stopAtNull"

Function OpenFrame:Void()="org.monkeyc.lib.mojo.Graphics.begin"
Function CloseFrame:Void()="org.monkeyc.lib.mojo.Graphics.end"
Function StoreColor:Void( r:Float,g:Float,b:Float )="org.monkeyc.lib.mojo.Graphics.setColor"
Function ColorComponent:Float( index:Int )="org.monkeyc.lib.mojo.Graphics.color"
Function StoreAlpha:Void( alpha:Float )="org.monkeyc.lib.mojo.Graphics.setAlpha"
Function StoreBlend:Void( blend:Int )="org.monkeyc.lib.mojo.Graphics.setBlend"
Function StoreScissor:Void( x:Float,y:Float,width:Float,height:Float )="org.monkeyc.lib.mojo.Graphics.setScissor"
Function ScissorElement:Float( index:Int )="org.monkeyc.lib.mojo.Graphics.scissor"

Function MatrixSet:Void( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )="org.monkeyc.lib.mojo.Matrix.set"
Function MatrixTransform:Void( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )="org.monkeyc.lib.mojo.Matrix.transform"
Function MatrixPlace:Void( x:Float,y:Float,degrees:Float,scaleX:Float,scaleY:Float )="org.monkeyc.lib.mojo.Matrix.place"
Function MatrixElement:Float( index:Int )="org.monkeyc.lib.mojo.Matrix.element"
Function MatrixPush:Void()="org.monkeyc.lib.mojo.Matrix.push"
Function MatrixPop:Void()="org.monkeyc.lib.mojo.Matrix.pop"
Function LocalX:Float( x:Float,y:Float )="org.monkeyc.lib.mojo.Matrix.localX"
Function LocalY:Float( x:Float,y:Float )="org.monkeyc.lib.mojo.Matrix.localY"

Function Pen:GraphicsDevice()="org.monkeyc.lib.mojo.Graphics.pen"
Function Drawn:Void()="org.monkeyc.lib.mojo.Graphics.drawn"

Private

Function ImageOf:Image( picture:Picture )
	If Not picture Return Null
	Local image:=New Image
	image._picture=picture
	Return image
End

Public

'Mixes what is drawn with what is beneath, by its alpha.
Const AlphaBlend:=0

'Adds what is drawn to what is beneath.
Const AdditiveBlend:=1

'An older name of AdditiveBlend.
Const LightenBlend:=1

'A picture to draw. It has one or more frames of equal size, and a handle, which is the point of a frame
'that lands on the position that you draw it at.
'```
'Local tree:=LoadImage( "tree.png" )
'tree.SetHandle tree.Width()/2,tree.Height()     ' The middle of its bottom edge.
'DrawImage tree,320,400
'```
Class Image
	'A flag that puts the handle at the centre.
	Const MidHandle:=1

	'Flags that say that each cell has a border of one pixel: left and right, above and below, or all round.
	Const XPadding:=2,YPadding:=4,XYPadding:=6

	'The flags of any call that gives none.
	Global DefaultFlags:Int

	'The width of a frame, without padding.
	Method Width:Int()
		Return _picture.Width()
	End

	'The height of a frame, without padding.
	Method Height:Int()
		Return _picture.Height()
	End

	'The number of frames.
	Method Frames:Int()
		Return _picture.Frames()
	End

	'The flags that the image was made with.
	Method Flags:Int()
		Return _picture.Flags()
	End

	'Always 1: on the desktop an image is complete as soon as it exists.
	Method Loaded:Int()
		Return 1
	End

	'The handle's distance from the left edge.
	Method HandleX:Float()
		Return _picture.HandleX()
	End

	'The handle's distance from the top edge.
	Method HandleY:Float()
		Return _picture.HandleY()
	End

	'Sets the point that is drawn at x,y, and about which the image rotates and scales.
	Method SetHandle:Int( tx:Float,ty:Float )
		_picture.SetHandle( tx,ty )
	End

	'An image that shares part of this one's pixels. Null if this one has several frames.
	Method GrabImage:Image( x:Int,y:Int,width:Int,height:Int,nframes:Int=1,flags:Int=DefaultFlags )
		Return ImageOf( _picture.Grab( x,y,width,height,nframes,flags ) )
	End

	'Copies $AARRGGBB pixels into a frame. The pitch is the distance between rows in the array; 0 means the width.
	Method WritePixels:Int( pixels:Int[],x:Int,y:Int,width:Int,height:Int,offset:Int=0,pitch:Int=0,frame:Int=0 )
		_picture.WritePixels( pixels,x,y,width,height,offset,pitch,frame )
	End

	'Frees the pixels at once. Does nothing to a grabbed image.
	Method Discard:Int()
		_picture.Discard()
	End

	Private

	Field _picture:=New Picture
End

'Loads a row of equal frames, or gives Null if the file is missing or corrupt.
'```
'' In OnCreate. The file is in the game's data folder, and has four frames side by side.
'Local hero:=LoadImage( "hero.png",4,Image.MidHandle )
'```
Function LoadImage:Image( path:String,frameCount:Int=1,flags:Int=Image.DefaultFlags )
	Return ImageOf( LoadStrip( FixDataPath( path ),frameCount,flags ) )
End

'Loads frames from a grid, left to right and then down, or gives Null if the file is missing or corrupt.
Function LoadImage:Image( path:String,frameWidth:Int,frameHeight:Int,frameCount:Int,flags:Int=Image.DefaultFlags )
	Return ImageOf( LoadGrid( FixDataPath( path ),frameWidth,frameHeight,frameCount,flags ) )
End

'Makes a transparent image whose frames have the given size.
Function CreateImage:Image( width:Int,height:Int,frameCount:Int=1,flags:Int=Image.DefaultFlags )
	Return ImageOf( CreatePicture( width,height,frameCount,flags ) )
End

'Allows drawing outside OnRender, until EndRender, and resets the drawing state.
Function BeginRender:Int()
	OpenFrame()
End

'Ends the drawing that BeginRender allowed.
Function EndRender:Int()
	CloseFrame()
End

'Sets the colour of shapes and the tint of images. Components run from 0 to 255.
'```
'SetColor 255,0,0
'DrawRect 10,10,100,20
'SetColor 255,255,255    ' Back to white, or images and text would be tinted red.
'```
Function SetColor:Int( r:Float,g:Float,b:Float )
	StoreColor( r,g,b )
End

'The red, green and blue of the colour.
Function GetColor:Float[]()
	Return [ColorComponent( 0 ),ColorComponent( 1 ),ColorComponent( 2 )]
End

'Stores the red, green and blue of the colour.
Function GetColor:Int( rgb:Float[] )
	For Local i:=0 Until 3
		rgb[i]=ColorComponent( i )
	Next
End

'Sets the opacity of what is drawn, from 0 to 1.
'```
'SetColor 0,0,0
'SetAlpha .5
'DrawRect 0,0,DeviceWidth(),DeviceHeight()     ' Dims all that has been drawn so far.
'SetAlpha 1
'```
Function SetAlpha:Int( alpha:Float )
	StoreAlpha( alpha )
End

'Chooses how drawing is mixed with what lies beneath it: AlphaBlend covers it, and AdditiveBlend brightens it.
'```
'SetBlend AdditiveBlend
'DrawCircle 100,100,30
'SetBlend AlphaBlend
'```
Function SetBlend:Int( blend:Int )
	StoreBlend( blend )
End

'Confines drawing and Cls to a rectangle of the window, whatever the matrix.
'```
'SetScissor 0,0,160,120
'Cls 0,0,80    ' Clears just that corner.
'SetScissor 0,0,DeviceWidth(),DeviceHeight()
'```
Function SetScissor:Int( x:Float,y:Float,width:Float,height:Float )
	StoreScissor( x,y,width,height )
End

'The x, y, width and height of the scissor.
Function GetScissor:Float[]()
	Local scissor:=New Float[4]
	GetScissor( scissor )
	Return scissor
End

'Stores the x, y, width and height of the scissor.
Function GetScissor:Int( scissor:Float[] )
	For Local i:=0 Until 4
		scissor[i]=ScissorElement( i )
	Next
End

'Replaces the matrix, which sends x,y to x*ix+y*jx+tx,x*iy+y*jy+ty.
Function SetMatrix:Int( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )
	MatrixSet( ix,iy,jx,jy,tx,ty )
End

'Replaces the matrix with [ix,iy,jx,jy,tx,ty].
Function SetMatrix:Int( m:Float[] )
	MatrixSet( m[0],m[1],m[2],m[3],m[4],m[5] )
End

'The matrix as [ix,iy,jx,jy,tx,ty].
Function GetMatrix:Float[]()
	Local matrix:=New Float[6]
	GetMatrix( matrix )
	Return matrix
End

'Stores the matrix as [ix,iy,jx,jy,tx,ty].
Function GetMatrix:Int( matrix:Float[] )
	For Local i:=0 Until 6
		matrix[i]=MatrixElement( i )
	Next
End

'Saves the matrix, which is the combined effect of Translate, Scale and Rotate, for PopMatrix to restore.
'```
'PushMatrix
'Translate 320,240
'DrawCircle 0,0,10     ' At 320,240.
'PopMatrix
'DrawCircle 0,0,10     ' In the top left corner.
'```
Function PushMatrix:Int()
	MatrixPush()
End

'Restores the matrix that was saved last.
Function PopMatrix:Int()
	MatrixPop()
End

'Applies a matrix in the current local space.
Function Transform:Int( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )
	MatrixTransform( ix,iy,jx,jy,tx,ty )
End

'Applies [ix,iy,jx,jy,tx,ty] in the current local space.
Function Transform:Int( m:Float[] )
	MatrixTransform( m[0],m[1],m[2],m[3],m[4],m[5] )
End

'Moves the origin of later drawing by x,y.
'```
'Local cameraX:=500
'Translate( -cameraX,0 )
'DrawRect 600,400,32,32    ' Appears 100 pixels from the left edge.
'```
Function Translate:Int( x:Float,y:Float )
	MatrixTransform( 1,0,0,1,x,y )
End

'Stretches later drawing about the origin, by x across and y down. A negative factor mirrors it.
'```
'Scale 2,2
'DrawText "Twice the size",10,10     ' Appears at 20,20.
'```
Function Scale:Int( x:Float,y:Float )
	MatrixTransform( x,0,0,y,0,0 )
End

'Rotates anticlockwise about the origin, by so many degrees.
'```
'Translate 320,240
'Rotate 45
'DrawRect( -20,-20,40,40 )     ' A diamond whose centre is at 320,240.
'```
Function Rotate:Int( angle:Float )
	MatrixPlace( 0,0,angle,1,1 )
End

'Takes x,y pairs from the window to local space, in a new array.
Function InvTransform:Float[]( coords:Float[] )
	Local mapped:=New Float[coords.Length]
	For Local i:=0 Until coords.Length-1 Step 2
		mapped[i]=LocalX( coords[i],coords[i+1] )
		mapped[i+1]=LocalY( coords[i],coords[i+1] )
	Next
	Return mapped
End

'Clears the window to a colour, whose components run from 0 to 255. After SetScissor, it clears only that rectangle.
'```
'Cls 24,28,48    ' Dark blue. This is usually the first line of OnRender.
'```
Function Cls:Int( r:Float=0,g:Float=0,b:Float=0 )
	GetGraphicsDevice().Cls( r,g,b )
End

'Draws one pixel.
Function DrawPoint:Int( x:Float,y:Float )
	Pen().DrawPoint( x,y )
	Drawn()
End

'Draws a line one pixel thick.
'```
'DrawLine 0,240,640,240    ' Across the middle of the window.
'```
Function DrawLine:Int( x1:Float,y1:Float,x2:Float,y2:Float )
	Pen().DrawLine( x1,y1,x2,y2 )
	Drawn()
End

'Fills a rectangle whose top left corner is at x,y.
'```
'Local health:=75
'DrawRect 10,10,health*2,8     ' A health bar.
'```
Function DrawRect:Int( x:Float,y:Float,w:Float,h:Float )
	Pen().DrawRect( x,y,w,h )
	Drawn()
End

'Fills the oval that fits a rectangle.
Function DrawOval:Int( x:Float,y:Float,w:Float,h:Float )
	Pen().DrawOval( x,y,w,h )
	Drawn()
End

'Fills the circle that has its centre at x,y and the radius r.
'```
'DrawCircle 320,240,20
'```
Function DrawCircle:Int( x:Float,y:Float,r:Float )
	DrawEllipse( x,y,r,r )
End

'Fills an ellipse about a centre.
Function DrawEllipse:Int( x:Float,y:Float,xr:Float,yr:Float )
	DrawOval( x-xr,y-yr,xr*2,yr*2 )
End

'Fills a convex polygon, given as x,y pairs.
Function DrawPoly:Int( verts:Float[] )
	Pen().DrawPoly( verts )
	Drawn()
End

'Fills a convex polygon from an image. Each vertex is x,y and then u,v in the frame's pixels.
Function DrawPoly:Int( verts:Float[],image:Image,frame:Int=0 )
	If Not image StopAtNullImage()
	image._picture.DrawPolygon( verts,frame )
End

'Draws a frame with its handle at x,y.
'```
'Local hero:=LoadImage( "hero.png",4 )
'DrawImage hero,100,200,Millisecs()/100 Mod 4    ' Shows the next frame every tenth of a second.
'```
Function DrawImage:Int( image:Image,x:Float,y:Float,frame:Int=0 )
	If Not image StopAtNullImage()
	image._picture.Draw( x,y,frame )
End

'Draws a frame, rotated and scaled about its handle.
Function DrawImage:Int( image:Image,x:Float,y:Float,rotation:Float,scaleX:Float,scaleY:Float,frame:Int=0 )
	If Not image StopAtNullImage()
	MatrixPush()
	MatrixPlace( x,y,rotation,scaleX,scaleY )
	image._picture.Draw( 0,0,frame )
	MatrixPop()
End

'Draws part of a frame, offset by the whole image's handle.
'```
'Local tiles:=LoadImage( "tiles.png" )
'DrawImageRect tiles,100,200,64,0,32,32    ' The third tile of the top row, drawn at 100,200.
'```
Function DrawImageRect:Int( image:Image,x:Float,y:Float,srcX:Int,srcY:Int,srcWidth:Int,srcHeight:Int,frame:Int=0 )
	If Not image StopAtNullImage()
	image._picture.DrawPart( x,y,srcX,srcY,srcWidth,srcHeight,frame )
End

'Draws part of a frame, rotated and scaled about the whole image's handle.
Function DrawImageRect:Int( image:Image,x:Float,y:Float,srcX:Int,srcY:Int,srcWidth:Int,srcHeight:Int,
		rotation:Float,scaleX:Float,scaleY:Float,frame:Int=0 )
	If Not image StopAtNullImage()
	MatrixPush()
	MatrixPlace( x,y,rotation,scaleX,scaleY )
	image._picture.DrawPart( 0,0,srcX,srcY,srcWidth,srcHeight,frame )
	MatrixPop()
End

'Copies opaque $AARRGGBB pixels from the window. The pitch is the distance between rows in the array; 0 means the width.
Function ReadPixels:Int( pixels:Int[],x:Int,y:Int,width:Int,height:Int,offset:Int=0,pitch:Int=0 )
	If pitch=0 pitch=width
	GetGraphicsDevice().ReadPixels( pixels,x,y,width,height,offset,pitch )
End

Extern

'The opacity of what is drawn.
Function GetAlpha:Float()="org.monkeyc.lib.mojo.Graphics.alpha"

'The blend mode.
Function GetBlend:Int()="org.monkeyc.lib.mojo.Graphics.blend"

Public

#If MONKEYC_DIALECT="cerberus"

'Sets the colour from $RRGGBB.
Function SetColor:Int( rgb:Int )
	StoreColor( rgb Shr 16 & 255,rgb Shr 8 & 255,rgb & 255 )
End

'Sets the colour from a Color.
Function SetColor:Int( col:Color )
	SetColor( col.ToInt() )
End

'Fills the scissor's rectangle with $RRGGBB.
Function Cls:Int( rgb:Int )
	GetGraphicsDevice().Cls( rgb Shr 16 & 255,rgb Shr 8 & 255,rgb & 255 )
End

'Fills the scissor's rectangle with a Color.
Function Cls:Int( col:Color )
	Cls( col.ToInt() )
End

'Draws a frame, rotated and scaled about its handle, with a border of patchSize pixels that keeps its thickness.
Function DrawImage9P:Int( image:Image,x:Float,y:Float,patchSize:Int,rotation:Float,scaleX:Float,scaleY:Float,frame:Int=0 )
	If Not image StopAtNullImage()
	Local width:=image.Width(),height:=image.Height()
	MatrixPush()
	MatrixPlace( x,y,rotation,1,1 )
	Translate( -image.HandleX()*scaleX,-image.HandleY()*scaleY )
	For Local row:=0 Until 3
		Local y0:=PatchEdge( row,height*scaleY,patchSize ),y1:=PatchEdge( row+1,height*scaleY,patchSize )
		Local v0:=PatchEdge( row,height,patchSize ),v1:=PatchEdge( row+1,height,patchSize )
		For Local column:=0 Until 3
			Local x0:=PatchEdge( column,width*scaleX,patchSize ),x1:=PatchEdge( column+1,width*scaleX,patchSize )
			Local u0:=PatchEdge( column,width,patchSize ),u1:=PatchEdge( column+1,width,patchSize )
			image._picture.Stretch( x0,y0,x1-x0,y1-y0,u0,v0,u1-u0,v1-v0,frame )
		Next
	Next
	MatrixPop()
End

Private

'Where one of the four lines that bound three patches falls.
Function PatchEdge:Float( line:Int,length:Float,border:Int )
	If line<2 Return line*border
	Return length-(3-line)*border
End

#Else

'Makes an image the font: its first frame shows firstChar, and so on. Null restores the default font.
Function SetFont:Int( font:Image,firstChar:Int=32 )
	chosenFont=font
	firstFontChar=firstChar
	If Not font firstFontChar=32
End

'The font's image. The default's frames are codes 32 to 127, each 7 wide and 13 high; it also draws 160 to 255.
Function GetFont:Image()
	If chosenFont Return chosenFont
	If Not defaultFont
		defaultFont=ImageOf( DefaultFontPicture( 32 ) )
		upperGlyphs=DefaultFontPicture( 160 )
	End
	Return defaultFont
End

'The width of text in the current font.
Function TextWidth:Float( text:String )
	Return text.Length*GetFont().Width()
End

'The height of the current font.
Function TextHeight:Float()
	Return GetFont().Height()
End

'The height of the current font.
Function FontHeight:Float()
	Return TextHeight()
End

'Draws one line of text. Alignments run from 0, for its left or top edge at x,y, to 1 for its right or bottom edge.
'```
'DrawText "Game over",DeviceWidth()/2,DeviceHeight()/2,.5,.5     ' Centred in the window.
'```
Function DrawText:Int( text:String,x:Float,y:Float,xalign:Float=0,yalign:Float=0 )
	Local font:=GetFont(),left:=x-Floor( TextWidth( text )*xalign ),top:=y-Floor( TextHeight()*yalign )
	font._picture.DrawText( text,left,top,firstFontChar )
	If font=defaultFont upperGlyphs.DrawText( text,left,top,160 )
End

Private

Global chosenFont:Image,defaultFont:Image
Global firstFontChar:=32

'The rest of Latin-1 is kept apart, because programs count on the default font's 96 frames.
Global upperGlyphs:Picture

#End
