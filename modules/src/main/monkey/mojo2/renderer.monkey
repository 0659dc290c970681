' Draws layers with any number of lights, and with shadows.
Strict

Import mojo2.graphics

Private
Import mojo2.math3d
Public

' A light of a layer.
Interface ILight

	' Its matrix in world space, with its position at 12 to 14.
	Method LightMatrix:Float[]()

	' 0 for off, or 1 for a point light.
	Method LightType:Int()

	' Its red, green, blue and alpha.
	Method LightColor:Float[]()

	' The distance at which it has faded to nothing.
	Method LightRange:Float()

	' Null, or an image with Shader.LightMapShader that is drawn under its matrix and gives it a shape.
	Method LightImage:Image()
End

' A plane of drawing.
Interface ILayer

	' Its matrix in world space.
	Method LayerMatrix:Float[]()

	' The colour and the strength of its fog.
	Method LayerFogColor:Float[]()

	' Null, or an image with Shader.LightMapShader that is tiled over it and scales all its lights.
	Method LayerLightMaskImage:Image()

	' Pushes the lights that shine on this layer onto the stack.
	Method EnumLayerLights:Void( lights:Stack<ILight> )

	' Pushes the lists that draw it. Their shadow casters shade it.
	Method OnRenderLayer:Void( drawLists:Stack<DrawList> )
End

' Draws layers, first to last. It starts on the window, with a viewport and a projection of 640x480.
Class Renderer

	' A renderer without layers.
	Method New()
		Mat4Ortho( 0,640,0,480,-1,1,projection )
	End

	' The layers, to which the program adds its own.
	Method Layers:Stack<ILayer>() Property
		Return layers
	End

	' Draws to an image or, for Null, the window.
	Method SetRenderTarget:Void( image:Image )
		canvas.SetRenderTarget( image )
	End

	' Sets the pixels of the target that the projection fills.
	Method SetViewport:Void( x:Int,y:Int,width:Int,height:Int )
		viewport[0]=x
		viewport[1]=y
		viewport[2]=width
		viewport[3]=height
	End

	' With mode 1, as at first, Render begins by clearing the viewport; with 0 it does not.
	Method SetClearMode:Void( clearMode:Int )
		clears=clearMode<>0
	End

	' Sets the colour of clearing, at first black. The array is kept, not copied.
	Method SetClearColor:Void( c:Float[] )
		clearColor=c
	End

	' Sets the light that reaches everywhere, at first white. The array is kept, not copied.
	Method SetAmbientLight:Void( c:Float[] )
		ambient=c
	End

	' Places the camera in world space. The array is kept, not copied.
	Method SetCameraMatrix:Void( m:Float[] )
		camera=m
	End

	' Sets the matrix from view space to the viewport. The array is kept, not copied.
	Method SetProjectionMatrix:Void( m:Float[] )
		projection=m
	End

	' Draws each layer, with its lights and shadows, on the canvas.
	Method Render:Void()
		If viewport[2]<=0 Or viewport[3]<=0 Return
		Mat4Inverse( camera,view )
		canvas.SetViewport( viewport[0],viewport[1],viewport[2],viewport[3] )
		If clears canvas.Clear( clearColor[0],clearColor[1],clearColor[2],clearColor[3] )
		For Local i:=0 Until layers.Length
			RenderLayer( layers.Get( i ) )
		Next
	End

	Private

	Field layers:=New Stack<ILayer>
	Field viewport:=[0,0,640,480]
	Field clears:=True,clearColor:=[0.0,0.0,0.0,1.0],ambient:=[1.0,1.0,1.0,1.0]
	Field camera:=Mat4New(),view:=Mat4New(),projection:=Mat4New()
	Field canvas:=New Canvas,shadows:=New Sheet,extraLight:=New Sheet

	' Of the layer that is being drawn.
	Field lists:=New Stack<DrawList>,lights:=New Stack<ILight>

	Field inverse:=Mat4New(),flattened:=Mat4New(),point:=New Float[4]

	Method RenderLayer:Void( layer:ILayer )
		lights.Clear()
		layer.EnumLayerLights( lights )
		For Local i:=lights.Length-1 To 0 Step -1
			If Not lights.Get( i ).LightType() lights.Remove( i )
		Next
		lists.Clear()
		layer.OnRenderLayer( lists )

		Local fog:=layer.LayerFogColor()
		canvas.SetAmbientLight( ambient[0],ambient[1],ambient[2],ambient[3] )
		canvas.SetFogColor( fog[0],fog[1],fog[2],fog[3] )
		DrawLit( canvas,layer,0 )

		' Further lights go on a sheet first, where the layer's shapes hide each other as they do on the target.
		For Local first:=Canvas.MaxLights Until lights.Length Step Canvas.MaxLights
			Local sheet:=extraLight.Sized( viewport[2],viewport[3] )
			sheet.Clear( 0,0,0,0 )
			sheet.SetAmbientLight( 0,0,0,0 )
			sheet.SetFogColor( 0,0,0,fog[3] )
			DrawLit( sheet,layer,first )
			AddToTarget( extraLight.image )
		Next
	End

	' Draws the layer with as many lights, from the first, as a canvas has.
	Method DrawLit:Void( target:Canvas,layer:ILayer,first:Int )
		Local count:=Min( lights.Length-first,Canvas.MaxLights )
		For Local i:=0 Until Canvas.MaxLights
			target.SetLightType( i,i<count )
			If i>=count Continue
			Local light:=lights.Get( first+i ),color:=light.LightColor(),place:=light.LightMatrix()
			target.SetLightColor( i,color[0],color[1],color[2] )
			target.SetLightPosition( i,place[12],place[13],place[14] )
			target.SetLightRange( i,light.LightRange() )
		Next
		If count>0 DrawShadowMap( layer,first,count )
		target.SetShadowMap( shadows.image )
		Aim( target,layer.LayerMatrix() )
		For Local i:=0 Until lists.Length
			target.RenderDrawList( lists.Get( i ) )
		Next
	End

	Method DrawShadowMap:Void( layer:ILayer,first:Int,count:Int )
		Local sheet:=shadows.Sized( viewport[2],viewport[3] )
		sheet.SetDefaultMaterial( Shader.ShadowShader().DefaultMaterial )
		sheet.SetBlendMode( BlendMode.Opaque )
		sheet.Clear( 1,1,1,1 )
		Mat4Inverse( layer.LayerMatrix(),inverse )
		For Local i:=0 Until count
			Local light:=lights.Get( first+i ),shape:=light.LightImage()
			sheet.SetColorMask( i=0,i=1,i=2,i=3 )
			If shape
				sheet.Clear( 0,0,0,0 )
				' On the layer's plane, for a light in front of it is outside a flat projection.
				Mat4Copy( light.LightMatrix(),flattened )
				flattened[14]=layer.LayerMatrix()[14]
				Aim( sheet,flattened )
				sheet.DrawImage( shape )
			End
			Aim( sheet,layer.LayerMatrix() )
			Vec4Copy( light.LightMatrix(),point,12,0 )
			Mat4Transform( inverse,point,point )
			For Local j:=0 Until lists.Length
				sheet.DrawShadows( point[0],point[1],lists.Get( j ) )
			Next
		Next
		sheet.SetColorMask( True,True,True,True )
		Local mask:=layer.LayerLightMaskImage()
		If mask MultiplyByTiles( sheet,mask )
	End

	' Covers the part of the layer that the viewport's corners enclose.
	Method MultiplyByTiles:Void( sheet:Canvas,tile:Image )
		Mat4Multiply( view,sheet.ModelMatrix,inverse )
		Mat4Multiply( projection,inverse,inverse )
		Local depth:=inverse[14]/inverse[15]
		Mat4Inverse( inverse,inverse )
		Local left:Int,top:Int,right:Int,bottom:Int
		For Local corner:=0 Until 4
			Vec4Init( (corner & 1)*2-1,(corner & 2)-1,depth,1,point )
			Mat4Project( inverse,point,point )
			Local column:Int=Floor( (point[0]-tile.X0)/tile.Width ),row:Int=Floor( (point[1]-tile.Y0)/tile.Height )
			If corner=0 Or column<left left=column
			If corner=0 Or column>right right=column
			If corner=0 Or row<top top=row
			If corner=0 Or row>bottom bottom=row
		Next
		sheet.SetBlendMode( BlendMode.Multiply2 )
		For Local row:=top To Min( bottom,top+MOST_TILES )
			For Local column:=left To Min( right,left+MOST_TILES )
				sheet.DrawImage( tile,column*tile.Width,row*tile.Height )
			Next
		Next
		sheet.Flush()
	End

	Method Aim:Void( target:Canvas,model:Float[] )
		target.SetProjectionMatrix( projection )
		target.SetViewMatrix( view )
		target.SetModelMatrix( model )
	End

	Method AddToTarget:Void( image:Image )
		canvas.SetProjection2d( 0,1,0,1 )
		canvas.SetViewMatrix( Mat4Identity )
		canvas.SetModelMatrix( Mat4Identity )
		canvas.SetAmbientLight( 0,0,0,1 )
		canvas.SetFogColor( 0,0,0,0 )
		canvas.SetColorMask( True,True,True,False )
		canvas.SetBlendMode( BlendMode.Additive )
		canvas.DrawRect( 0,0,1,1,image )
		canvas.SetColorMask( True,True,True,True )
	End
End

Private

' Along one side. It bounds the work when a layer is seen edge on.
Const MOST_TILES:=512

' A working image of the viewport's size, and its canvas.
Class Sheet
	Field image:Image,canvas:Canvas

	Method Sized:Canvas( width:Int,height:Int )
		If image And image.Width=width And image.Height=height Return canvas
		If image image.Discard()
		image=New Image( width,height,0,0,0 )
		canvas=New Canvas( image )
		Return canvas
	End
End
