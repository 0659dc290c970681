' Materials: a shader and the values of its uniforms. Programs import mojo2 or mojo2.graphics.
Strict

Private
Import mojo2.graphics_shader
Import mojo2.graphics_texture
Public

' A shader with values for its uniforms. It has only the parameters that the shader's OnInitMaterial set, and ignores
' others. Drawing uses the values that it has when the canvas is flushed.
Class Material Extends GraphicsResource

	' A material with the shader's default values. Null means Shader.DefaultShader.
	Method New( shader:Shader=Null )
		If Not shader shader=graphics_shader.Shader.DefaultShader()
		Self.shader=shader
		shader.OnInitMaterial( Self )
		sealed=True
	End

	' Has the shader load the textures that a path names, or gives Null.
	Function Load:Material( path:String,texFlags:Int,shader:Shader )
		Local material:=New Material( shader )
		Local loaded:=material.shader.OnLoadMaterial( material,path,texFlags )
		If Not loaded material.Release()
		Return loaded
	End

	' The shader that draws with this material's textures and values.
	Method Shader:Shader() Property
		Return shader
	End

	' The parameter "ColorTexture", or Null.
	Method ColorTexture:Texture() Property
		Return colorTexture
	End

	' The width of the colour texture, or 0.
	Method Width:Int() Property
		If colorTexture Return colorTexture.Width
		Return 0
	End

	' The height of the colour texture, or 0.
	Method Height:Int() Property
		If colorTexture Return colorTexture.Height
		Return 0
	End

	' Sets a uniform float, int or bool.
	Method SetScalar:Void( param:String,scalar:Float )
		If Not sealed Or scalars.Contains( param ) scalars.Set( param,scalar )
	End

	' A scalar parameter, or defValue if there is none of that name.
	Method GetScalar:Float( param:String,defValue:Float=1.0 )
		If scalars.Contains( param ) Return scalars.Get( param )
		Return defValue
	End

	' Sets a uniform vector or matrix. The array is kept, not copied.
	Method SetVector:Void( param:String,vector:Float[] )
		If Not sealed Or vectors.Contains( param ) vectors.Set( param,vector )
	End

	' A vector parameter, or defValue if there is none of that name.
	Method GetVector:Float[]( param:String,defValue:Float[]=[1.0,1.0,1.0,1.0] )
		If vectors.Contains( param ) Return vectors.Get( param )
		Return defValue
	End

	' Sets a uniform sampler, and becomes a holder of the texture. Null is ignored.
	Method SetTexture:Void( param:String,texture:Texture )
		Local old:=textures.Get( param )
		If Not texture Or (sealed And Not old) Return
		texture.Retain()
		If old old.Release()
		textures.Set( param,texture )
		If param="ColorTexture" colorTexture=texture
	End

	' A texture parameter, or defValue if there is none of that name.
	Method GetTexture:Texture( param:String,defValue:Texture=Null )
		Local texture:=textures.Get( param )
		If texture Return texture
		Return defValue
	End

	' Always False, since Load returns only when it has finished.
	Method Loading:Bool() Property
		Return False
	End

	' The same as Release.
	Method Discard:Void()
		Release()
	End

	' Lets go of the textures.
	Method Destroy:Void()
		For Local texture:=Eachin textures.Values()
			texture.Release()
		Next
		textures.Clear()
	End

	Private

	Field shader:Shader
	Field sealed:Bool
	Field colorTexture:Texture
	Field scalars:=New StringMap<Float>
	Field vectors:=New StringMap<Float[]>
	Field textures:=New StringMap<Texture>
End
