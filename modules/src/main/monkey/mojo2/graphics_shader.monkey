' Shaders, which give a surface its colour. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_material
Friend mojo2.graphics_mesh

Private
Import brl.filepath
Import mojo2.graphics_glsl
Import mojo2.graphics_material
Import mojo2.graphics_program
Import mojo2.graphics_scene
Import mojo2.graphics_texture
Public

' GLSL ES text with uniforms of its own and a function void shader(). That reads b3d_Texcoord0, b3d_Color,
' b3d_ClipPosition, b3d_ViewPosition, b3d_ViewNormal or b3d_ViewTangent. It writes either b3d_FragColor, or the inputs of
' lighting: b3d_Ambient, b3d_Alpha, b3d_Diffuse, b3d_Specular, b3d_Normal and b3d_Roughness.
Class Shader

	' A shader with this text. A subclass may call Build instead.
	Method New( source:String )
		Build( source )
	End

	' A shared material with the default values.
	Method DefaultMaterial:Material() Property
		If Not defaultMaterial defaultMaterial=New Material( Self )
		Return defaultMaterial
	End

	' The shader that draws ColorTexture and takes no light.
	Function FastShader:Shader()
		If Not fast fast=New Shader( FAST_SHADER )
		Return fast
	End

	' The shared instance of the class BumpShader.
	Function BumpShader:Shader()
		If Not bump bump=New BumpShader( BUMP_SHADER )
		Return bump
	End

	' The shared instance of the class MatteShader.
	Function MatteShader:Shader()
		If Not matte matte=New MatteShader( MATTE_SHADER )
		Return matte
	End

	' The shader that writes 0 to every channel, for shadow maps.
	Function ShadowShader:Shader()
		If Not shadow shadow=New Shader( SHADOW_SHADER )
		Return shadow
	End

	' The shader that writes the red of ColorTexture to every channel, for light images and light masks.
	Function LightMapShader:Shader()
		If Not lightMap lightMap=New Shader( LIGHT_MAP_SHADER )
		Return lightMap
	End

	' The shader of materials and loaded images that name none: BumpShader, until it is changed.
	Function DefaultShader:Shader()
		If chosenDefault Return chosenDefault
		Return BumpShader()
	End

	' Changes the default shader. Null restores it.
	Function SetDefaultShader:Void( shader:Shader )
		chosenDefault=shader
	End

	Protected

	' Sets the text. It is compiled when it first draws, and a fault in it then stops the program.
	Method Build:Void( source:String )
		Self.source=source
		programs=New Program[MAX_LIGHTS+1]
	End

	' Sets every parameter that a new material is to have. This one sets ColorTexture to white.
	Method OnInitMaterial:Void( material:Material )
		material.SetTexture( "ColorTexture",Texture.White() )
	End

	' Loads what a path names into a new material and returns it, or gives Null. This one loads ColorTexture.
	Method OnLoadMaterial:Material( material:Material,path:String,texFlags:Int )
		If LoadInto( material,"ColorTexture",path,[""],texFlags ) Return material
		Return Null
	End

	Private

	Global fast:Shader,bump:Shader,matte:Shader,shadow:Shader,lightMap:Shader
	Global chosenDefault:Shader

	Field source:String
	Field defaultMaterial:Material

	' One for each number of lights, so that drawing pays only for the lights that are on.
	Field programs:=New Program[MAX_LIGHTS+1]

	Method ProgramFor:Program( lights:Int )
		If Not programs[lights] programs[lights]=New Program( source,lights )
		Return programs[lights]
	End
End

' A lit, flat and dull surface, with the parameters ColorTexture, AmbientColor and Roughness. AmbientColor is the share of
' the colour that shows without light, and starts black.
Class MatteShader Extends Shader

	' A shader with this text and those parameters.
	Method New( source:String )
		Super.New( source )
	End

	Protected

	' Sets the default values.
	Method OnInitMaterial:Void( material:Material )
		Super.OnInitMaterial( material )
		material.SetVector( "AmbientColor",[0.0,0.0,0.0,1.0] )
		material.SetScalar( "Roughness",1 )
	End
End

' A lit surface with the parameters of MatteShader, and SpecularTexture and NormalTexture. AmbientColor starts white, so
' that a plain image needs no light.
Class BumpShader Extends Shader

	' A shader with this text and those parameters.
	Method New( source:String )
		Super.New( source )
	End

	Protected

	' Sets the default values.
	Method OnInitMaterial:Void( material:Material )
		Super.OnInitMaterial( material )
		material.SetTexture( "SpecularTexture",Texture.Black() )
		material.SetTexture( "NormalTexture",Texture.Flat() )
		material.SetVector( "AmbientColor",[1.0,1.0,1.0,1.0] )
		material.SetScalar( "Roughness",1 )
	End

	' For a.png, loads the colour from a.png or a_d.png, the shine from a_s.png and the normals from a_n.png, or from names
	' with longer endings. Finding either of the last two makes AmbientColor black.
	Method OnLoadMaterial:Material( material:Material,path:String,texFlags:Int )
		Local colored:=LoadInto( material,"ColorTexture",path,["","_d","_diff","_diffuse"],texFlags )
		Local shiny:=LoadInto( material,"SpecularTexture",path,["_s","_spec","_specular","_SPECULAR"],texFlags )
		Local bumpy:=LoadInto( material,"NormalTexture",path,["_n","_norm","_normal","_NORMALS"],texFlags )
		If shiny Or bumpy
			material.SetVector( "AmbientColor",[0.0,0.0,0.0,1.0] )
			material.SetScalar( "Roughness",.5 )
		Else If Not colored
			Return Null
		End
		Return material
	End
End

Private

' Tries each ending before the path's extension, which is .png if it has none.
Function LoadInto:Bool( material:Material,param:String,path:String,endings:String[],flags:Int )
	Local extension:=ExtractExt( path )
	If Not extension extension="png"
	For Local ending:=Eachin endings
		Local texture:=Texture.Load( StripExt( path )+ending+"."+extension,4,flags )
		If Not texture Continue
		material.SetTexture( param,texture )
		texture.Release()
		Return True
	Next
	Return False
End
