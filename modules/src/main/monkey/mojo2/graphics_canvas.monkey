' Canvases. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_drawlist

Private
Import brl.databuffer
Import mojo.app
Import mojo2.graphics_drawlist
Import mojo2.graphics_image
Import mojo2.graphics_mesh
Import mojo2.graphics_scene
Import mojo2.graphics_state
Import mojo2.graphics_texture
Import mojo2.math3d
Import opengl.gles20
#If MONKEYC_DIALECT="cerberus"
Import mojo.color
#End
Public

' A draw list that is bound to the window or to an image. Its drawing shows at Flush. Each setter declared here flushes
' first, and the arrays that its getters give are its own: do not change them.
' ```
' Local canvas:=New Canvas    ' Make it once, in OnCreate.
' canvas.Clear 0,0,.3
' canvas.SetColor 1,.8,.2     ' Components run from 0 to 1.
' canvas.DrawRect 10,10,100,20
' canvas.Flush
' ```
Class Canvas Extends DrawList

	' The number of lights.
	Const MaxLights:=MAX_LIGHTS

	' A canvas on an Image, a Texture or, for Null, the window. The viewport covers it, and a unit is a pixel.
	Method New( target:Object=Null )
		SetRenderTarget( target )
		SetViewport( 0,0,Width,Height )
		SetProjection2d( 0,Width,0,Height )
	End

	' Drops the drawing that is not yet flushed. A canvas holds nothing else on the graphics card.
	Method Discard:Void()
		Reset()
		If current=Self current=Null
	End

	' Changes what is drawn to, but neither the viewport nor the projection.
	Method SetRenderTarget:Void( target:Object )
		Flush()
		Self.target=target
		texture=Texture( target )
		Local image:=Image( target )
		If image
			If Not image.material Error( "the image has been discarded" )
			texture=image.material.ColorTexture
			SetBox( area,image.x,image.y,image.width,image.height )
		Else If texture
			SetBox( area,0,0,texture.Width,texture.Height )
		Else If target
			Error( "a canvas can draw only to an Image, a Texture or, for Null, the window" )
		End
	End

	' What is drawn to.
	Method RenderTarget:Object() Property
		Return target
	End

	' The width of the target in pixels.
	Method Width:Int() Property
		If texture Return area[2]
		Return DeviceWidth()
	End

	' The height of the target in pixels.
	Method Height:Int() Property
		If texture Return area[3]
		Return DeviceHeight()
	End

	' Sets the pixels of the target that the projection fills.
	Method SetViewport:Void( x:Int,y:Int,w:Int,h:Int )
		Flush()
		SetBox( viewport,x,y,w,h )
	End

	' The x, y, width and height of the viewport.
	Method Viewport:Int[]() Property
		Return viewport
	End

	' Limits drawing and clearing to a box, in pixels from the viewport's corner.
	Method SetScissor:Void( x:Int,y:Int,w:Int,h:Int )
		Flush()
		SetBox( scissor,x,y,w,h )
	End

	' The x, y, width and height of the scissor.
	Method Scissor:Int[]() Property
		Return scissor
	End

	' Chooses the channels that drawing and clearing may change.
	Method SetColorMask:Void( r:Bool,g:Bool,b:Bool,a:Bool )
		Flush()
		mask[0]=r
		mask[1]=g
		mask[2]=b
		mask[3]=a
	End

	' Whether red, green, blue and alpha may change.
	Method ColorMask:Bool[]() Property
		Return mask
	End

	' Sets the width of lines, in pixels.
	Method SetLineWidth:Void( lineWidth:Float )
		Flush()
		Self.lineWidth=lineWidth
	End

	' The width of lines.
	Method LineWidth:Float() Property
		Return lineWidth
	End

	' Sets the coordinates of the viewport's edges.
	Method SetProjection2d:Void( left:Float,right:Float,top:Float,bottom:Float,znear:Float=-1,zfar:Float=1 )
		Flush()
		Mat4Ortho( left,right,top,bottom,znear,zfar,scene.projection )
	End

	' Sets the matrix from view space to the viewport, whose top left corner is -1,-1.
	Method SetProjectionMatrix:Void( m:Float[] )
		Flush()
		Mat4Copy( m,scene.projection )
	End

	' The matrix from view space to the viewport.
	Method ProjectionMatrix:Float[]() Property
		Return scene.projection
	End

	' Sets the matrix from world space to view space.
	Method SetViewMatrix:Void( m:Float[] )
		Flush()
		Mat4Copy( m,scene.view )
	End

	' The matrix from world space to view space.
	Method ViewMatrix:Float[]() Property
		Return scene.view
	End

	' Sets the matrix from what is drawn to world space.
	Method SetModelMatrix:Void( m:Float[] )
		Flush()
		Mat4Copy( m,scene.model )
	End

	' The matrix from what is drawn to world space.
	Method ModelMatrix:Float[]() Property
		Return scene.model
	End

	' Sets the light that reaches lit surfaces everywhere, at first black. a scales the colour that needs no light.
	Method SetAmbientLight:Void( r:Float,g:Float,b:Float,a:Float=1 )
		Flush()
		Vec4Init( r,g,b,a,scene.ambient )
	End

	' The colour of the light that reaches every surface, as red, green, blue and alpha.
	Method AmbientLight:Float[]() Property
		Return scene.ambient
	End

	' Mixes a colour into all drawing, by the fraction a.
	Method SetFogColor:Void( r:Float,g:Float,b:Float,a:Float )
		Flush()
		Vec4Init( r,g,b,a,scene.fog )
	End

	' The colour and the strength of the fog.
	Method FogColor:Float[]() Property
		Return scene.fog
	End

	' Stretches an image over the viewport, whose channels scale the lights that are on, in order. Null removes it.
	Method SetShadowMap:Void( image:Image )
		Flush()
		scene.shadowMap=image
	End

	' The shadow map, or Null.
	Method ShadowMap:Image() Property
		Return scene.shadowMap
	End

	' Switches a light off with 0, or makes it a point light with 1.
	Method SetLightType:Void( index:Int,type:Int )
		Flush()
		scene.LightAt( index ).type=type
	End

	' The type of a light.
	Method GetLightType:Int( index:Int )
		Return scene.LightAt( index ).type
	End

	' Sets the colour of a light.
	Method SetLightColor:Void( index:Int,r:Float,g:Float,b:Float,a:Float=1 )
		Flush()
		Vec4Init( r,g,b,a,scene.LightAt( index ).color )
	End

	' The colour of a light.
	Method GetLightColor:Float[]( index:Int )
		Return scene.LightAt( index ).color
	End

	' Places a light in world space. Negative z is in front of the canvas.
	Method SetLightPosition:Void( index:Int,x:Float,y:Float,z:Float )
		Flush()
		Local position:=scene.LightAt( index ).position
		position[0]=x
		position[1]=y
		position[2]=z
	End

	' The x, y and z of a light.
	Method GetLightPosition:Float[]( index:Int )
		Return scene.LightAt( index ).position
	End

	' Sets the distance at which a light has faded to nothing.
	Method SetLightRange:Void( index:Int,range:Float )
		Flush()
		scene.LightAt( index ).range=range
	End

	' The range of a light.
	Method GetLightRange:Float( index:Int )
		Return scene.LightAt( index ).range
	End

	' Fills the viewport, within the scissor and the colour mask.
	Method Clear:Void( r:Float=0,g:Float=0,b:Float=0,a:Float=1 )
		Flush()
		If Not Activate() Return
		glClearColor( r,g,b,a )
		glClear( GL_COLOR_BUFFER_BIT )
	End

#If MONKEYC_DIALECT="cerberus"
	' Clears to $RRGGBB.
	Method Clear:Void( rgb:Int )
		Clear( Fraction( rgb Shr 16 ),Fraction( rgb Shr 8 ),Fraction( rgb ) )
	End

	' Clears to a Color.
	Method Clear:Void( col:Color )
		Clear( Fraction( col.r ),Fraction( col.g ),Fraction( col.b ) )
	End
#End

	' Shows the drawing so far, and empties the list.
	Method Flush:Void()
		PlayPlain( Self )
		Reset()
	End

	' Shows the drawing so far, and keeps the list.
	Method Render:Void()
		PlayPlain( Self )
	End

	' Plays a list under this canvas's matrix and colour, but with its own blend modes.
	Method RenderDrawList:Void( drawList:DrawList )
		RenderDrawList( drawList,0,0 )
	End

	' Plays a list moved, turned and scaled.
	Method RenderDrawList:Void( drawList:DrawList,tx:Float,ty:Float,rz:Float=0,sx:Float=1,sy:Float=1 )
		Flush()
		Local m:=Placed( tx,ty,rz,sx,sy )
		Mat4Init( m.ix,m.iy,0,0, m.jx,m.jy,0,0, 0,0,1,0, m.tx,m.ty,0,1, scratch )
		Play( drawList,scratch,rgba )
	End

	' Copies pixels as Texture.WritePixels takes them. Rows count from the top of an image, but the bottom of the window.
	Method ReadPixels:Void( x:Int,y:Int,width:Int,height:Int,data:DataBuffer,dataOffset:Int=0,dataPitch:Int=0 )
		Flush()
		If Activate() Read( area[0]+x,area[1]+y,width,height,data,dataOffset,dataPitch )
	End

	' Mode 0 takes an x,y of the target, such as the mouse's, back through the viewport and the projection.
	Method TransformCoords:Void( coords_in:Float[],coords_out:Float[],mode:Int=0 )
		If mode<>0 Error( "TransformCoords has only mode 0, not "+mode )
		Vec4Init( (coords_in[0]-viewport[0])*2/viewport[2]-1,(coords_in[1]-viewport[1])*2/viewport[3]-1,0,1,point )
		Mat4Inverse( scene.projection,scratch )
		Mat4Project( scratch,point,point )
		For Local i:=0 Until Min( coords_out.Length,3 )
			coords_out[i]=point[i]
		Next
	End

	Private

	' The canvas that used OpenGL last.
	Global current:Canvas

	Field target:Object,texture:Texture

	' The target's rectangle in its framebuffer.
	Field area:=New Int[4]

	' The first scissor is large, so that it hides nothing when the window grows or the target changes.
	Field viewport:=New Int[4],scissor:=[0,0,10000,10000]
	Field mask:=[True,True,True,True]
	Field lineWidth:=1.0
	Field scene:=New Scene
	Field scratch:=Mat4New(),point:=New Float[4]

	Method PlayPlain:Void( list:DrawList )
		Play( list,Mat4Identity,WHITE )
	End

	Method Play:Void( list:DrawList,placement:Float[],tint:Float[] )
		If list.mesh.IsEmpty() Or Not Activate() Return
		scene.Prepare( placement,tint )
		list.mesh.Draw( scene )
	End

	' Points OpenGL at the target, unless that is destroyed. It assumes nothing, for programs may call OpenGL themselves.
	Method Activate:Bool()
		If current And current<>Self current.Flush()
		current=Self
		If texture
			If Not texture.GLFramebuffer Return False
			glBindFramebuffer( GL_FRAMEBUFFER,texture.GLFramebuffer )
			texture.mipmapsAreStale=True
			scene.flip=1
		Else
			RequireWindow()
			glBindFramebuffer( GL_FRAMEBUFFER,0 )
			SetBox( area,0,0,Width,Height )
			scene.flip=-1
		End
		glViewport( area[0]+viewport[0],FirstRow( viewport[1],viewport[3] ),Max( viewport[2],0 ),Max( viewport[3],0 ) )
		Local left:=FirstVisible( 0 ),top:=FirstVisible( 1 )
		Local width:=Max( EndOfVisible( 0 )-left,0 ),height:=Max( EndOfVisible( 1 )-top,0 )
		glEnable( GL_SCISSOR_TEST )
		glScissor( area[0]+left,FirstRow( top,height ),width,height )
		glColorMask( mask[0],mask[1],mask[2],mask[3] )
		If lineWidth>0 glLineWidth( lineWidth )
		Return True
	End

	' Where the target, the viewport and the scissor overlap, along the axis 0 or 1.
	Method FirstVisible:Int( axis:Int )
		Return Max( viewport[axis]+Max( scissor[axis],0 ),0 )
	End

	Method EndOfVisible:Int( axis:Int )
		Return Min( viewport[axis]+Min( scissor[axis]+scissor[axis+2],viewport[axis+2] ),area[axis+2] )
	End

	Method FirstRow:Int( top:Int,height:Int )
		If texture Return area[1]+top
		Return area[3]-top-height
	End
End

Private

Global WHITE:=[1.0,1.0,1.0,1.0]

Function SetBox:Void( box:Int[],x:Int,y:Int,width:Int,height:Int )
	box[0]=x
	box[1]=y
	box[2]=width
	box[3]=height
End

Extern Private

Function RequireWindow:Void()="org.monkeyc.lib.platform.Devices.require"
Function Read:Void( x:Int,y:Int,width:Int,height:Int,data:DataBuffer,offset:Int,pitch:Int )="org.monkeyc.lib.mojo2.Pixels.read"
