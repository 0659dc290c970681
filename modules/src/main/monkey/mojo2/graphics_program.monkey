' A mojo2 shader, compiled for one number of lights.
Strict

Friend mojo2.graphics_mesh
Friend mojo2.graphics_shader

Private

Import mojo2.glutil
Import mojo2.graphics_glsl
Import mojo2.graphics_material
Import mojo2.graphics_scene
Import mojo2.graphics_texture

Class Program

	Method New( source:String,lights:Int )
		Self.lights=lights
		Link( source )
		modelView=CanvasUniform( "ModelView" )
		projection=CanvasUniform( "Projection" )
		tint=CanvasUniform( "Tint" )
		flip=CanvasUniform( "Flip" )
		ambient=CanvasUniform( "Ambient" )
		fog=CanvasUniform( "Fog" )
		lightPlaces=CanvasUniform( "LightPlaces" )
		lightColors=CanvasUniform( "LightColors" )
		shadowMap=CanvasUniform( "ShadowMap" )
		FindParameters()
	End

	' Makes the program current, with the canvas's uniforms.
	Method Use:Void( scene:Scene )
		glUseProgram( name )
		glUniformMatrix4fv( modelView,1,False,scene.modelView )
		glUniformMatrix4fv( projection,1,False,scene.projection )
		glUniform4fv( tint,1,scene.tint )
		glUniform1f( flip,scene.flip )
		glUniform4fv( ambient,1,scene.ambient )
		glUniform4fv( fog,1,scene.fog )
		If Not lights Return
		glUniform4fv( lightPlaces,lights,scene.lightPlaces )
		glUniform4fv( lightColors,lights,scene.lightColors )
		glUniform1i( shadowMap,textureUnits )
		Bind( textureUnits,scene.ShadowTexture() )
	End

	' Sets the shader's own uniforms. Those that the material lacks are 1, or white.
	Method Apply:Void( material:Material )
		For Local uniform:=Eachin parameters
			Local location:=uniform.location
			Select uniform.type
			Case GL_SAMPLER_2D
				Bind( uniform.unit,material.GetTexture( uniform.name ) )
			Case GL_FLOAT
				glUniform1f( location,material.GetScalar( uniform.name ) )
			Case GL_INT,GL_BOOL
				glUniform1i( location,material.GetScalar( uniform.name ) )
			Case GL_FLOAT_VEC2
				glUniform2fv( location,1,material.GetVector( uniform.name,ones ) )
			Case GL_FLOAT_VEC3
				glUniform3fv( location,1,material.GetVector( uniform.name,ones ) )
			Case GL_FLOAT_VEC4
				glUniform4fv( location,1,material.GetVector( uniform.name,ones ) )
			Case GL_FLOAT_MAT4
				glUniformMatrix4fv( location,1,False,material.GetVector( uniform.name,ones ) )
			End
		Next
	End

	Private

	Global ones:=[1.0,1.0,1.0,1.0, 1.0,1.0,1.0,1.0, 1.0,1.0,1.0,1.0, 1.0,1.0,1.0,1.0]
	Global vertexShader:Int

	Field name:Int,lights:Int
	Field modelView:Int,projection:Int,tint:Int,flip:Int,ambient:Int,fog:Int
	Field lightPlaces:Int,lightColors:Int,shadowMap:Int
	Field parameters:Parameter[]

	' How many the shader's own samplers take. The shadow map has the next.
	Field textureUnits:Int

	Method Link:Void( source:String )
		If Not Mentions( source,"shader" ) Error( "the shader's text has no function shader(); is its file missing?" )
		Local ending:=LIT_MAIN
		If Mentions( source,"b3d_FragColor" ) ending=DIRECT_MAIN
		' The directive makes the driver's messages count lines as the shader's author does.
		Local beginning:=INPUTS+OUTPUTS+"const int mojo2_Lights="+lights+";~n#line 0~n"
		Local fragmentShader:=glCompile( GL_FRAGMENT_SHADER,beginning+source+ending )
		If Not vertexShader vertexShader=glCompile( GL_VERTEX_SHADER,VERTEX_SHADER )
		name=glCreateProgram()
		glAttachShader( name,vertexShader )
		glAttachShader( name,fragmentShader )
		glDeleteShader( fragmentShader )
		Local attributes:=["position","texcoord","tangent","color"]
		For Local i:=0 Until attributes.Length
			glBindAttribLocation( name,i,attributes[i] )
		Next
		glLink( name )
	End

	Method CanvasUniform:Int( what:String )
		Return glGetUniformLocation( name,CANVAS_PREFIX+what )
	End

	Method FindParameters:Void()
		Local found:=New Stack<Parameter>
		Local count:=[0],type:=[0],label:=[""]
		glGetProgramiv( name,GL_ACTIVE_UNIFORMS,count )
		glUseProgram( name )
		For Local i:=0 Until count[0]
			glGetActiveUniform( name,i,[],type,label )
			If label[0].StartsWith( CANVAS_PREFIX ) Continue
			Local uniform:=New Parameter
			uniform.name=label[0]
			uniform.type=type[0]
			uniform.location=glGetUniformLocation( name,label[0] )
			If uniform.type=GL_SAMPLER_2D
				uniform.unit=textureUnits
				textureUnits+=1
				glUniform1i( uniform.location,uniform.unit )
			End
			found.Push( uniform )
		Next
		parameters=found.ToArray()
	End

	Function Bind:Void( unit:Int,texture:Texture )
		If Not texture texture=Texture.White()
		glActiveTexture( GL_TEXTURE0+unit )
		glBindTexture( GL_TEXTURE_2D,texture.GLTexture )
	End
End

Class Parameter
	Field name:String,type:Int,location:Int,unit:Int
End

Extern Private

Function Mentions:Bool( source:String,word:String )="org.monkeyc.lib.platform.gl.Glsl.mentions"
