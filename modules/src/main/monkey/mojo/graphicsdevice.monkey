'The device through which mojo.graphics draws. Extend it to send the drawing elsewhere, such as into a 3D scene.

Extern

'The device in use.
Function GetGraphicsDevice:GraphicsDevice()="org.monkeyc.lib.mojo.Graphics.device"

'Has mojo.graphics load, make and draw its images with a device. Null restores the window's own.
Function SetGraphicsDevice:Void( device:GraphicsDevice )="org.monkeyc.lib.mojo.Graphics.setDevice"

'Draws in the window, unless its methods are overridden.
Class GraphicsDevice="org.monkeyc.lib.mojo.GraphicsDevice"
	'The width of the window.
	Method Width:Int()="width"

	'The height of the window.
	Method Height:Int()="height"

	'Loads an image file, or gives Null. The path is complete, as FixDataPath gives it.
	Method LoadSurface:Surface( path:String )="loadSurface"

	'Makes a transparent surface.
	Method CreateSurface:Surface( width:Int,height:Int )="createSurface"

	'Copies $AARRGGBB pixels into a surface.
	Method WritePixels2:Int( surface:Surface,pixels:Int[],x:Int,y:Int,width:Int,height:Int,offset:Int,pitch:Int )="writePixels"

	'Takes OpenGL back after the program's own calls to it, and gives 1.
	Method BeginRender:Int()="beginRender"

	'Draws all that is queued.
	Method EndRender:Void()="endRender"

	'Fills the scissor's rectangle.
	Method Cls:Int( r:Float,g:Float,b:Float )="clear"

	'Sets the opacity.
	Method SetAlpha:Int( alpha:Float )="setAlpha"

	'Sets the colour.
	Method SetColor:Int( r:Float,g:Float,b:Float )="setColor"

	'Sets the matrix. mojo.graphics calls it before each thing that it draws.
	Method SetMatrix:Int( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )="setMatrix"

	'Confines drawing to a rectangle of the window.
	Method SetScissor:Int( x:Int,y:Int,width:Int,height:Int )="setScissor"

	'Sets the blend mode.
	Method SetBlend:Int( blend:Int )="setBlend"

	'Draws one pixel.
	Method DrawPoint:Int( x:Float,y:Float )="drawPoint"

	'Fills a rectangle.
	Method DrawRect:Int( x:Float,y:Float,w:Float,h:Float )="drawRect"

	'Draws a line.
	Method DrawLine:Int( x1:Float,y1:Float,x2:Float,y2:Float )="drawLine"

	'Fills the oval that fits a rectangle.
	Method DrawOval:Int( x:Float,y:Float,w:Float,h:Float )="drawOval"

	'Fills a convex polygon, given as x,y pairs.
	Method DrawPoly:Int( verts:Float[] )="drawPolygon"

	'Fills a convex polygon from a surface. Each vertex is x,y and then u,v in pixels from srcx,srcy.
	Method DrawPoly2:Int( verts:Float[],surface:Surface,srcx:Int,srcy:Int )="drawPolygon"

	'Draws a whole surface.
	Method DrawSurface:Int( surface:Surface,x:Float,y:Float )="drawSurface"

	'Draws part of a surface.
	Method DrawSurface2:Int( surface:Surface,x:Float,y:Float,srcx:Int,srcy:Int,srcw:Int,srch:Int )="drawSurfacePart"

	'Copies $AARRGGBB pixels from the window.
	Method ReadPixels:Int( pixels:Int[],x:Int,y:Int,width:Int,height:Int,offset:Int,pitch:Int )="readPixels"
End

'The pixels of an image, as its device keeps them.
Class Surface="org.monkeyc.lib.mojo.Surface"
	'The width in pixels.
	Method Width:Int() Property="width"

	'The height in pixels.
	Method Height:Int() Property="height"

	'1 once the pixels are there, which in the window's own surfaces is at once.
	Method Loaded:Int() Property="loaded"

	'Frees the pixels.
	Method Discard:Int()="discard"
End
