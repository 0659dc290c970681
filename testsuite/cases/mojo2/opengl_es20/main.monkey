'Every call that only opengl.gles20 has, with shaders in GLSL ES. The fragment shader adds its uniforms to red.
'quarters.png is 16x16: red and green above, blue and white below.
Import mojo
Import probe

Global program:Int,vertex:Int,fragment:Int

Function Draw:Void()
	glDrawArrays GL_TRIANGLES,0,3
End

Function Compile:Int( type:Int,source:String )
	Local shader:=glCreateShader( type )
	glShaderSource shader,source
	glCompileShader shader
	Return shader
End

Function At:Int( name:String )
	Return glGetUniformLocation( program,name )
End

Function Shaders:Void()
	Local status:=[0],broken:=Compile( GL_FRAGMENT_SHADER,"precision lowp float;~nvoid main(){~nmistake=1.0;~n}" )
	glGetShaderiv broken,GL_COMPILE_STATUS,status
	Local message:=glGetShaderInfoLog( broken )
	Holds "a fault is reported at its own line",Not status[0] And (message.Contains( "0:3" ) Or message.Contains( "0(3)" )),message
	glDeleteShader broken
	vertex=Compile( GL_VERTEX_SHADER,LoadString( "vertex.txt" ) )
	fragment=Compile( GL_FRAGMENT_SHADER,LoadString( "fragment.txt" ) )
	Holds "the source reads back unchanged",glGetShaderSource( vertex )=LoadString( "vertex.txt" )
	program=glCreateProgram()
	glAttachShader program,vertex
	glAttachShader program,fragment
	glBindAttribLocation program,0,"corner"
	glBindAttribLocation program,5,"paint"
	glLinkProgram program
	glValidateProgram program
	glReleaseShaderCompiler
	glGetProgramiv program,GL_VALIDATE_STATUS,status
	Holds "linked",status[0] And glGetAttribLocation( program,"paint" )=5,glGetProgramInfoLog( program )
	glUseProgram program

	Local shaders:Int[4],size:=[0],type:=[0],name:=[""]
	glGetAttachedShaders program,4,size,shaders
	Holds "attached",size[0]=2 And shaders[0]+shaders[1]=vertex+fragment And glIsShader( vertex ) And glIsProgram( program )
	glGetActiveAttrib program,0,size,type,name
	Holds "an attribute",size[0]=1 And (name[0]+type[0]="corner"+GL_FLOAT_VEC2 Or name[0]+type[0]="paint"+GL_FLOAT_VEC4)
	glGetActiveUniform program,0,[],[],name
	Holds "a uniform",At( name[0] )>=0
	Holds "limits that only ES names",State( GL_MAX_VARYING_VECTORS )>=8 And State( GL_MAX_VERTEX_UNIFORM_VECTORS )>=128 And
		State( GL_MAX_FRAGMENT_UNIFORM_VECTORS )>=16 And State( GL_SHADER_COMPILER )=1
End

Function Attributes:Void()
	glViewport 0,0,64,64
	glClear GL_COLOR_BUFFER_BIT
	glEnableVertexAttribArray 0
	glVertexAttribPointer 0,2,GL_FLOAT,False,0,Floats( [9.0,0,0] ),4
	glVertexAttrib4f 5,0,0,1,1
	glDrawArrays GL_POINTS,0,1
	Shows "gl_PointSize works",$ff0000,35,35
	Local buffer:=glCreateBuffer(),whole:=[0]
	glBindBuffer GL_ARRAY_BUFFER,buffer
	glBufferData GL_ARRAY_BUFFER,24,Cover(),GL_STATIC_DRAW
	glVertexAttribPointer 0,2,GL_FLOAT,False,0,0
	glGetVertexAttribiv 0,GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,whole
	glDisableVertexAttribArray 5
	glVertexAttrib3f 5,0,1,1
	Draw
	Shows "from buffer "+Int( whole[0]=buffer ),$ffff00
	glVertexAttrib1f 1,1;glVertexAttrib2f 2,1,2
	glVertexAttrib1fv 3,[3.0];glVertexAttrib2fv 4,[0.0,4];glVertexAttrib3fv 6,[0.0,0,5];glVertexAttrib4fv 7,[0.0,0,0,6]
	Local sum:=0.0,value:Float[4]
	For Local index:=Eachin [1,2,3,4,6,7]
		glGetVertexAttribfv index,GL_CURRENT_VERTEX_ATTRIB,value
		sum+=value[0]+value[1]+value[2]+value[3]
	Next
	Holds "constant attributes",sum=27
	glVertexAttrib3f 5,0,0,0
End

Function Uniforms:Void()
	glUniform1f At( "f1" ),1;glUniform2f At( "f2" ),0,2;glUniform3f At( "f3" ),0,0,4;glUniform4f At( "f4" ),0,0,0,8
	glUniform1i At( "i1" ),16;glUniform2i At( "i2" ),0,32;glUniform3i At( "i3" ),0,0,64;glUniform4i At( "i4" ),0,0,0,100
	Draw
	Shows "single values",227
	Local f:=[1.0,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16],i:=[10,20,30,40]
	glUniform1fv At( "f1" ),1,f;glUniform2fv At( "f2" ),1,f;glUniform3fv At( "f3" ),1,f;glUniform4fv At( "f4" ),1,f
	glUniform1iv At( "i1" ),1,i;glUniform2iv At( "i2" ),1,i;glUniform3iv At( "i3" ),1,i;glUniform4iv At( "i4" ),1,i
	glUniformMatrix2fv At( "m2" ),1,False,f;glUniformMatrix3fv At( "m3" ),1,False,f;glUniformMatrix4fv At( "m4" ),1,False,f
	Draw
	Shows "arrays",139
	Local short:=[0.0,0],pair:=[0,0,7]
	glGetUniformfv program,At( "m4" ),short
	glGetUniformiv program,At( "i2" ),pair
	Holds "answers are cut to fit, and leave the rest",short[1]=2 And pair[1]=20 And pair[2]=7
	glUniform1i At( "i1" ),-129
End

Function Framebuffers:Void()
	Local picture:=glCreateTexture(),target:=glCreateTexture(),value:=[0]
	glBindTexture GL_TEXTURE_2D,target
	glTexImage2D GL_TEXTURE_2D,0,GL_RGBA,64,64,0,GL_RGBA,GL_UNSIGNED_BYTE,Null
	glBindTexture GL_TEXTURE_2D,picture
	glTexImage2D GL_TEXTURE_2D,0,GL_RGBA,32,16,0,GL_RGBA,GL_UNSIGNED_BYTE,Null
	glTexSubImage2D GL_TEXTURE_2D,0,16,0,GL_RGBA,GL_UNSIGNED_BYTE,"quarters.png"
	'A missing file changes nothing.
	glTexImage2D GL_TEXTURE_2D,0,GL_RGBA,GL_RGBA,GL_UNSIGNED_BYTE,"absent.png"
	glTexSubImage2D GL_TEXTURE_2D,0,16,0,GL_RGBA,GL_UNSIGNED_BYTE,"absent.png"
	glGenerateMipmap GL_TEXTURE_2D
	Draw
	Shows "part of a texture from a file",$00ff00
	glTexImage2D GL_TEXTURE_2D,0,GL_RGB,GL_RGB,GL_UNSIGNED_BYTE,"monkey://data/quarters.png"
	glGenerateMipmap GL_TEXTURE_2D

	Local framebuffer:=glCreateFramebuffer(),depth:=glCreateRenderbuffer()
	glBindRenderbuffer GL_RENDERBUFFER,depth
	glRenderbufferStorage GL_RENDERBUFFER,GL_DEPTH_COMPONENT16,64,64
	glGetRenderbufferParameteriv GL_RENDERBUFFER,GL_RENDERBUFFER_WIDTH,value
	Holds "renderbuffer",value[0]=64 And glIsRenderbuffer( depth )
	glBindFramebuffer GL_FRAMEBUFFER,framebuffer
	glFramebufferTexture2D GL_FRAMEBUFFER,GL_COLOR_ATTACHMENT0,GL_TEXTURE_2D,target,0
	glFramebufferRenderbuffer GL_FRAMEBUFFER,GL_DEPTH_ATTACHMENT,GL_RENDERBUFFER,depth
	glGetFramebufferAttachmentParameteriv GL_FRAMEBUFFER,GL_COLOR_ATTACHMENT0,GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,value
	Holds "framebuffer",value[0]=target And glIsFramebuffer( framebuffer ) And
		glCheckFramebufferStatus( GL_FRAMEBUFFER )=GL_FRAMEBUFFER_COMPLETE
	Draw
	Shows "a texture from a file, drawn to a texture",$00ff00

	glEnable GL_BLEND
	glClearColor 1,1,1,1
	glClear GL_COLOR_BUFFER_BIT
	glBlendColor 0,1,0,0
	glBlendFuncSeparate GL_CONSTANT_COLOR,GL_ONE,GL_ONE,GL_ZERO
	glBlendEquation GL_FUNC_REVERSE_SUBTRACT
	Draw
	Shows "subtracted",$ff00ff
	glBlendEquationSeparate GL_FUNC_ADD,GL_FUNC_SUBTRACT
	glStencilFuncSeparate GL_BACK,GL_LESS,0,1
	glStencilMaskSeparate GL_BACK,6
	glStencilOpSeparate GL_BACK,GL_INCR_WRAP,GL_KEEP,GL_KEEP
	Holds "separate state",State( GL_BLEND_EQUATION_ALPHA )=GL_FUNC_SUBTRACT And State( GL_STENCIL_BACK_FUNC )=GL_LESS And
		State( GL_STENCIL_BACK_WRITEMASK )=6 And State( GL_STENCIL_BACK_FAIL )=GL_INCR_WRAP

	Local buffer:=State( GL_ARRAY_BUFFER_BINDING )
	glUseProgram 0
	glDetachShader program,vertex
	glDeleteProgram program;glDeleteBuffer buffer;glDeleteTexture picture
	glDeleteFramebuffer framebuffer;glDeleteRenderbuffer depth
	Holds "deleted",Not (glIsProgram( program ) Or glIsBuffer( buffer ) Or glIsTexture( picture ) Or
		glIsFramebuffer( framebuffer ) Or glIsRenderbuffer( depth ))
End

Class Game Extends App
	Method OnRender()
		Shaders
		Attributes
		Uniforms
		Framebuffers
		EndApp
	End
End

Function Main()
	New Game
End
