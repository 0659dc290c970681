'Lights, shadows and the renderer. A light gives its colour, times the cosine of its angle, times 1-distance/range.
'slope_d.png is white; slope_n.png leans 45 degrees up the screen; mirror_s.png is a green of 8.
Import probe

Global WHITE:=[255,255,255],BLACK:=[0,0,0]

Function Matte:Material()
	Return Shader.MatteShader().DefaultMaterial
End

Function Shine:Void( c:Canvas,index:Int,x:Float,y:Float,z:Float )
	c.SetLightType index,1
	c.SetLightPosition index,x,y,z
	c.SetLightRange index,100
End

Function Lights:Void()
	Local c:=Blank()
	c.SetAmbientLight .25,0,0
	c.DrawRect 0,0,64,64,Matte()
	Pixel "ambient light alone",c,10,10,[64,0,0]
	Shine c,Canvas.MaxLights-1,10.5,10.5,-40
	c.SetLightColor 3,0,1,.5
	c.DrawRect 0,0,64,64,Matte()
	Pixel "under a light",c,10,10,[64,153,77]
	Pixel "30 to its side",c,40,10,[64,102,51]
	Values "getters",[c.GetLightType( 3 ),c.GetLightColor( 3 )[2],c.GetLightPosition( 3 )[2],c.GetLightRange( 3 ),c.AmbientLight[0]],[1,.5,-40,100,.25]
	c.DrawRect 0,0,64,64
	Pixel "plain shapes take no light",c,10,10,WHITE

	Local map:=New Image( 1,1 )
	New Canvas( map ).Clear .5,0,0,0
	c.SetShadowMap map
	c.DrawRect 0,0,64,64,Matte()
	Pixel "red of the shadow map scales the first light that is on",c,10,10,[64,77,38]
	Holds "the map is kept",c.ShadowMap=map

	c=Blank()
	c.SetFogColor 0,0,1,.5
	c.DrawRect 0,0,64,64
	Pixel "fog",c,10,10,[128,128,255]
	Values "its getter",c.FogColor,[0,0,1,.5]
End

Function Bumps:Void()
	Local c:=Blank(),slope:=Image.Load( "slope.png" )
	Shine c,0,32.5,2.5,-30
	c.DrawImage slope,32,32,0,8,8
	Pixel "a slope that faces the light",c,32,32,[147,147,147]
	c.DrawImage slope,32,32,180,8,8
	Pixel "turned away from it",c,32,32,BLACK

	'At roughness .5 a highlight is 9 times as bright as the specular colour.
	Local mirror:=Material.Load( "mirror.png",0,Null )
	mirror.SetTexture "ColorTexture",Texture.Black()
	Shine c,0,32.5,32.5,-50
	c.DrawRect 0,0,64,64,mirror
	Pixel "a highlight",c,32,32,[0,36,0]
	Pixel "away from it",c,0,0,BLACK

	Local source:="uniform vec4 AmbientColor; void shader(){ b3d_Diffuse=vec4( 1.0,0.0,0.0,1.0 ); b3d_Ambient=AmbientColor*0.25; }"
	c.DrawRect 0,0,64,64,New MatteShader( source ).DefaultMaterial
	Pixel "own text in a matte shader",c,32,32,[128,0,0]
	c.DrawRect 0,0,64,64,New BumpShader( source ).DefaultMaterial
	Pixel "and in a bump shader",c,32,32,[191,64,64]
End

Function Square:ShadowCaster()
	Return New ShadowCaster( [-4.0,-4,4,-4,4,4,-4,4],0 )
End

Function Shadow:Canvas( list:DrawList )
	Local c:=Blank()
	c.DrawShadows 0,32,list
	list.Reset
	Return c
End

Function Shadows:Void()
	Local c:=Blank(),list:=New DrawList
	Holds "only one side of an edge casts",c.DrawShadow( 9.9,32,10,0,10,64 ) And Not c.DrawShadow( 0,0,10,64,10,0 )
	Pixel "a light that nearly touches it",c,60,32,WHITE
	list.AddShadowCaster Square(),20,32
	c=Shadow( list )
	Pixel "behind a caster",c,60,40,WHITE
	Pixel "inside it",c,20,32,BLACK
	Pixel "beside its shadow",c,60,50,BLACK
	list.AddShadowCaster Square(),20,32,0,-1,1
	Pixel "inside a mirrored caster",Shadow( list ),20,32,BLACK
	list.AddShadowCaster Square(),20,32,45
	Pixel "inside the tip of a turned one",Shadow( list ),24,32,BLACK

	Local open:=New ShadowCaster
	open.SetVertices( [4.0,4,-4,4,-4,-4,4,-4] )
	open.SetType 1
	list.Translate 20,32
	list.AddShadowCaster open
	Pixel "an open outline",Shadow( list ),60,32,BLACK
	Local image:=New Image( 8,8 )
	image.SetShadowCaster Square()
	list.DrawImage image
	Pixel "an image's caster",Shadow( list ),60,32,WHITE
	Holds "casters' getters",open.Type=1 And image.ShadowCaster.Vertices.Length=8
End

Function At:Float[]( x:Float,y:Float,z:Float )
	Return [1.0,0,0,0, 0,1,0,0, 0,0,1,0, x,y,z,1]
End

Class Lamp Implements ILight
	Field matrix:Float[],color:Float[],type:=1,image:Image

	Method New( x:Float,y:Float,color:Float[] )
		matrix=At( x,y,-40 )
		Self.color=color
	End

	Method LightMatrix:Float[]() Return matrix End
	Method LightType:Int() Return type End
	Method LightColor:Float[]() Return color End
	Method LightRange:Float() Return 100 End
	Method LightImage:Image() Return image End
End

Class Layer Extends DrawList Implements ILayer
	Field matrix:=At( 0,0,0 ),fog:Float[4],mask:Image,lamps:=New Stack<Lamp>

	Method LayerMatrix:Float[]() Return matrix End
	Method LayerFogColor:Float[]() Return fog End
	Method LayerLightMaskImage:Image() Return mask End

	Method EnumLayerLights:Void( lights:Stack<ILight> )
		For Local lamp:=Eachin lamps
			lights.Push lamp
		Next
	End

	Method OnRenderLayer:Void( drawLists:Stack<DrawList> )
		drawLists.Push Self
	End
End

Function HalfLight:Image( size:Int )
	Local material:=New Material( Shader.LightMapShader() )
	material.SetTexture "ColorTexture",Texture.Color( $ff000080 )
	Return New Image( material,0,0,size,size )
End

Function Layers:Void()
	Local renderer:=New Renderer,ground:=New Layer,window:=New Canvas
	renderer.Layers.Push ground
	ground.DrawRect 0,0,64,64,Matte()
	renderer.SetClearColor( [0.0,0,1,1] )
	renderer.Render
	Pixel "at first the window, in white light",window,10,469,WHITE
	Pixel "clear colour",window,100,469,[0,0,255]

	Local c:=Blank( 128,64 )
	renderer.SetRenderTarget Image( c.RenderTarget )
	renderer.SetViewport 64,0,64,64
	renderer.SetProjectionMatrix( [1.0/32,0,0,0, 0,1.0/32,0,0, 0,0,1,0, -1,-1,0,1] )
	renderer.SetAmbientLight( [0.0,0,.25,1] )
	'Drawn twice, so that a pass that merely added would show.
	ground.DrawRect 0,0,64,64,Matte()
	For Local i:=0 Until 6
		ground.lamps.Push New Lamp( 10.5,10.5,[.2,0,0,1] )
	Next
	ground.lamps.Get( 2 ).type=0
	ground.lamps.Push New Lamp( 40.5,40.5,[0.0,1,0,1] )
	renderer.Render
	Pixel "six lights that are on",c,104,10,[102,102,64]
	Pixel "outside the viewport",c,40,10,BLACK
	ground.AddShadowCaster Square(),25,10
	renderer.Render
	Pixel "the red ones are hidden",c,104,10,[0,102,64]
	ground.mask=HalfLight( 16 )
	renderer.Render
	Pixel "light mask",c,104,10,[0,51,64]
	ground.mask=Null
	ground.lamps.Top().image=HalfLight( 8 )
	renderer.Render
	Pixel "outside a light's image",c,104,10,[0,0,64]
	ground.lamps.Get( 0 ).type=0
	ground.lamps.Get( 1 ).type=0
	For Local i:=3 Until 6
		ground.lamps.Get( i ).type=0
	Next
	renderer.Render
	Pixel "inside it",c,104,40,[0,77,64]

	Local front:=New Layer
	front.DrawRect 0,0,4,4
	front.matrix=At( 30,0,0 )
	front.fog=[1.0,0,0,.5]
	renderer.Layers.Push front
	renderer.SetCameraMatrix At( 20,0,0 )
	renderer.SetClearMode 0
	c.Clear 0,1,0
	renderer.Render
	Pixel "a second layer, moved and fogged",c,75,1,[255,128,128]
	Pixel "the camera moves the lights too",c,84,40,[0,77,64]
	Pixel "no clearing",c,120,1,[0,255,0]
End

Class Game Extends App
	Method OnRender()
		Lights
		Bumps
		Shadows
		Layers
		EndApp
	End
End

Function Main()
	New Game
End
