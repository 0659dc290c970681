Import shapes

Function Textures:Void()
	Local c:=Blank(),texture:=New Texture( 2,2,4,Texture.RenderTarget|Texture.Managed )
	Holds "texture properties",texture.Width=2 And texture.Height=2 And texture.Format=4 And texture.Flags=272
	Holds "nothing is loading",Not (texture.Loading Or Texture.TexturesLoading() Or Image.ImagesLoading())
	Pixel "a new texture is clear",New Canvas( texture ),1,1,[0,0,0,0]
	Local data:=New DataBuffer( 20 )
	data.PokeInts 0,[0,$ff0000ff,0,0,$ffff0000]
	texture.WritePixels 1,0,1,2,data,4,12
	Pixel "offset",New Canvas( texture ),1,0,RED
	Pixel "pitch",New Canvas( texture ),1,1,BLUE
	Local material:=New Material
	material.SetTexture "ColorTexture",texture
	c.DrawRect 0,0,40,20,material,0,0,2,1
	Pixel "unclamped textures repeat",c,25,5,BLACK
	material.SetTexture "ColorTexture",Texture.Load( "quarters.png",4,Texture.ClampS|Texture.ClampT )
	c.DrawRect 0,0,40,20,material,0,0,2,1
	Pixel "clamped ones do not",c,25,5,GREEN

	Pixel "Black",New Canvas( Texture.Black() ),0,0,[0,0,0,255]
	Pixel "White",New Canvas( Texture.White() ),0,0,[255,255,255,255]
	Pixel "Magenta",New Canvas( Texture.Magenta() ),0,0,[255,0,255]
	Pixel "Flat",New Canvas( Texture.Flat() ),0,0,[128,128,255]
	Pixel "Color",New Canvas( Texture.Color( $ff302010 ) ),0,0,[16,32,48]
	Holds "a missing texture is Null",Texture.Load( "absent.png" )=Null

	texture.Retain
	texture.Release
	texture.UpdateMipmaps
	texture.Validate
	Holds "a held texture lives",texture.GLTexture And texture.GLFramebuffer
	texture.Release
	Holds "the last Release destroys it",Not (texture.GLTexture Or texture.GLFramebuffer)
	texture=New Texture( 1,1,4,Texture.ClampST|Texture.Filter|Texture.Mipmap )
	texture.Retain
	texture.Destroy
	Holds "Destroy does not wait",Not texture.GLTexture
End

Function Images:Void()
	Local c:=Blank(),image:=Quarters()
	image.SetHandle .25,1
	Values "edges",[image.X0,image.Y0,image.X1,image.Y1,image.HandleX,image.HandleY],[-4.0,-16,12,0,.25,1]
	image.SetHandle 0,0
	c.DrawImage image
	Pixel "at the origin",c,12,4,GREEN
	c.DrawImage image,20,16,90
	Pixel "turned",c,24,4,GREEN
	c.DrawRect 40,0,image,0,8,8,8
	Pixel "part of an image",c,47,7,BLUE
	c.DrawImage New Image( New Image( image,8,0,8,16 ),0,8,8,8,0,0 ),0,20
	Pixel "part of a part",c,4,24,WHITE
	c.DrawImage New Image( image.Material,8,0,8,8,0,0 ),10,20
	Pixel "part of a material",c,14,24,GREEN
	c.DrawImage Image.Load( "half_clear.png",0,0 ),30,20
	Pixel "loading premultiplies",c,30,20,[128,0,0]
	c.DrawImage Image.Load( "quarters.png",0,0 ),40,20,0,1.0/16,1.0/16
	Pixel "mipmaps average",c,40,20,[128,128,128]

	Local target:=New Image( 16,16,0,0,Image.Filter|Image.Mipmap|Image.Managed ),painter:=New Canvas( target )
	c.DrawRect 50,20,1,1,target
	c.Flush
	painter.DrawRect 0,0,8,16
	painter.Flush
	c.DrawRect 50,20,1,1,target
	Pixel "mipmaps follow drawing",c,50,20,[128,128,128]

	Local frames:=Image.LoadFrames( "quarters.png",2,True,0,0 )
	Holds "padded frames",frames.Length=2 And frames[1].Width=6 And frames[1].Height=16 And Not frames[1].Loading()
	Local texture:=frames[0].Material.ColorTexture
	frames[0].Discard
	c.DrawImage frames[1],0,40
	Pixel "a frame outlives its sibling",c,2,42,GREEN
	frames[1].Discard
	Holds "the last frame frees the pixels",Not texture.GLTexture
	Holds "missing frames",Image.LoadFrames( "absent.png",2 ).Length=0

	Local mask:=Image.FlagsMask()
	Image.SetFlagsMask Image.Managed
	Holds "the mask removes flags",mask=259 And Image.Load( "quarters.png" ).Material.ColorTexture.Flags=Texture.ClampST
	Image.SetFlagsMask mask
End

Function Fonts:Void()
	Local c:=Blank(),standard:=c.Font
	Values "standard font",[standard.TextWidth( "abc~n" ),standard.TextHeight( "" )],[24.0,14]
	c.DrawText "#",0,0
	Local data:=New DataBuffer( 8*14*4 ),ink:=0
	c.ReadPixels 0,0,8,14,data
	For Local at:=0 Until data.Length Step 4
		If data.PeekInt( at )=-1 ink+=1
	Next
	Holds "it has ink and gaps",ink>10 And ink<80

	c.SetFont Font.Load( "quarters.png",8,8,0,0,8,8,65,4 )
	c.DrawText "C?B",32,32,.5,1
	Pixel "first glyph, by the handle",c,25,25,BLUE
	Pixel "a missing glyph takes no space",c,33,25,GREEN
	Local glyph:=Font.Load( "quarters.png",48,2,True ).GetGlyph( 49 )
	Values "padded glyph",[glyph.advance,glyph.char,glyph.x,glyph.y,glyph.width,glyph.height],[6.0,49,9,1,6,14]
	c.SetFont New Font( [New Glyph( glyph.image,120,0,0,4,4,10 )],120,4 )
	c.DrawText "xx",0,50
	Pixel "a font made by hand",c,11,51,RED
	c.SetFont Null
	Holds "Null restores the font",c.Font=standard And Font.Load( "absent.png",0,1,False )=Null
End

Class MixShader Extends Shader
	Method New()
		Build "precision mediump float;
			uniform sampler2D First,Second;
			uniform lowp vec3 Keep;
			uniform float Unset;
			void shader(){
				vec3 both=texture2D( First,b3d_Texcoord0 ).rgb+texture2D( Second,b3d_Texcoord0 ).rgb;
				b3d_FragColor=vec4( both*Keep*Unset,1.0 );
			}"
	End

	Method OnInitMaterial:Void( material:Material )
		material.SetTexture "First",Texture.Black()
		material.SetTexture "Second",Texture.Color( $ff800000 )
		material.SetVector "Keep",[.5,1,1]
	End

	Method OnLoadMaterial:Material( material:Material,path:String,texFlags:Int )
		material.SetTexture "First",Texture.Load( path,4,texFlags )
		Return material
	End
End

Function Materials:Void()
	Local c:=Blank(),mixer:=New MixShader,material:=Material.Load( "quarters.png",0,mixer )
	c.DrawRect 0,0,16,16,material
	Pixel "two samplers and a vec3",c,2,2,[128,0,128]
	material.SetTexture "Other",Texture.White()
	material.SetVector "Other",[0.0]
	Holds "unknown parameters are ignored",material.GetTexture( "Other" )=Null And material.GetVector( "Other" ).Length=4
	Holds "no colour texture",material.Shader=mixer And material.Width+material.Height=0 And Not material.Loading()
	c.SetDefaultMaterial mixer.DefaultMaterial
	c.DrawRect 0,0,16,16
	Pixel "default material",c,2,2,[0,0,128]
	Holds "it is kept",c.DefaultMaterial=mixer.DefaultMaterial
	Shader.SetDefaultShader mixer
	Holds "default shader",New Material().Shader=mixer
	Shader.SetDefaultShader Null
	Holds "which starts as the bump shader",Shader.DefaultShader()=Shader.BumpShader()

	Local where:=New Shader( "void shader(){ b3d_FragColor=vec4( b3d_ClipPosition.y*0.5+0.5,b3d_ViewPosition.x/64.0,-b3d_ViewNormal.z*b3d_ViewTangent.x,1.0 ); }" )
	c.DrawRect 0,0,64,64,where.DefaultMaterial
	Pixel "a shader's inputs",c,47,15,[62,189,255]

	Local image:=Quarters(),texture:=image.Material.ColorTexture
	material=image.Material
	material.Retain
	image.Discard
	Holds "a held material keeps its texture",texture.GLTexture<>0
	material.Discard
	Holds "and then frees it",texture.GLTexture=0
End
