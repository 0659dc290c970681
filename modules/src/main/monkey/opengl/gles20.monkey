' OpenGL ES 2.0 on the desktop driver, with shaders in GLSL ES 1.00. The context exists from OnCreate on.
' An array stands for a typed pointer, and a DataBuffer for an untyped one. Objects are made one at a time, as in WebGL.
Strict

#OPENGL_GLES20_ENABLED=True

Import opengl.gles_common
Import opengl.gles20_constants
Import opengl.gles20_variables

Private
Import opengl.gles_scratch
Public

Extern

' Adds a shader to a program.
Function glAttachShader:Void( program:Int,shader:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glAttachShader"

' Makes a framebuffer current; 0 is the window.
Function glBindFramebuffer:Void( target:Int,framebuffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glBindFramebuffer"

' Makes a renderbuffer current.
Function glBindRenderbuffer:Void( target:Int,renderbuffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glBindRenderbuffer"

' Sets the constant colour of blending.
Function glBlendColor:Void( red:Float,green:Float,blue:Float,alpha:Float )="org.monkeyc.lib.platform.gl.ShaderCalls.glBlendColor"

' Sets how blending combines its two terms.
Function glBlendEquation:Void( mode:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glBlendEquation"

' Sets how blending combines its two terms, for colour and for alpha.
Function glBlendEquationSeparate:Void( modeRGB:Int,modeAlpha:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glBlendEquationSeparate"

' Sets the factors of blending, for colour and for alpha.
Function glBlendFuncSeparate:Void( srcRGB:Int,dstRGB:Int,srcAlpha:Int,dstAlpha:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glBlendFuncSeparate"

' Whether the current framebuffer can be drawn to.
Function glCheckFramebufferStatus:Int( target:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glCheckFramebufferStatus"

' Compiles a shader.
Function glCompileShader:Void( shader:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glCompileShader"

' A new buffer object.
Function glCreateBuffer:Int()="org.monkeyc.lib.platform.gl.CommonCalls.glCreateBuffer"

' A new framebuffer.
Function glCreateFramebuffer:Int()="org.monkeyc.lib.platform.gl.ShaderCalls.glCreateFramebuffer"

' A new program.
Function glCreateProgram:Int()="org.monkeyc.lib.platform.gl.ShaderCalls.glCreateProgram"

' A new renderbuffer.
Function glCreateRenderbuffer:Int()="org.monkeyc.lib.platform.gl.ShaderCalls.glCreateRenderbuffer"

' A new shader.
Function glCreateShader:Int( type:Int )="org.monkeyc.lib.opengl.Programs.newShader"

' A new texture.
Function glCreateTexture:Int()="org.monkeyc.lib.platform.gl.CommonCalls.glCreateTexture"

' Deletes a buffer object.
Function glDeleteBuffer:Void( buffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glDeleteBuffer"

' Deletes a framebuffer.
Function glDeleteFramebuffer:Void( framebuffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glDeleteFramebuffer"

' Deletes a program.
Function glDeleteProgram:Void( program:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glDeleteProgram"

' Deletes a renderbuffer.
Function glDeleteRenderbuffer:Void( renderbuffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glDeleteRenderbuffer"

' Deletes a shader.
Function glDeleteShader:Void( shader:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glDeleteShader"

' Deletes a texture.
Function glDeleteTexture:Void( texture:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glDeleteTexture"

' Removes a shader from a program.
Function glDetachShader:Void( program:Int,shader:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glDetachShader"

' Attaches a renderbuffer to the current framebuffer.
Function glFramebufferRenderbuffer:Void( target:Int,attachment:Int,renderbuffertarget:Int,renderbuffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glFramebufferRenderbuffer"

' Attaches a texture to the current framebuffer.
Function glFramebufferTexture2D:Void( target:Int,attachment:Int,textarget:Int,texture:Int,level:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glFramebufferTexture2D"

' Computes the smaller levels of the current texture.
Function glGenerateMipmap:Void( target:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glGenerateMipmap"

' Lists the shaders of a program.
Function glGetAttachedShaders:Void( program:Int,maxcount:Int,count:Int[],shaders:Int[] )="org.monkeyc.lib.opengl.Programs.attachedShaders"

' What the driver said on linking or validating a program.
Function glGetProgramInfoLog:String( program:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glGetProgramInfoLog"

' What the driver said on compiling a shader.
Function glGetShaderInfoLog:String( shader:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glGetShaderInfoLog"

' The text that glShaderSource was given.
Function glGetShaderSource:String( shader:Int )="org.monkeyc.lib.opengl.Programs.source"

' Whether a name is that of a framebuffer.
Function glIsFramebuffer:Bool( framebuffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glIsFramebuffer"

' Whether a name is that of a program.
Function glIsProgram:Bool( program:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glIsProgram"

' Whether a name is that of a renderbuffer.
Function glIsRenderbuffer:Bool( renderbuffer:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glIsRenderbuffer"

' Whether a name is that of a shader.
Function glIsShader:Bool( shader:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glIsShader"

' Links a program.
Function glLinkProgram:Void( program:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glLinkProgram"

' Hints that no more shaders will be compiled.
Function glReleaseShaderCompiler:Void()="org.monkeyc.lib.platform.gl.ShaderCalls.glReleaseShaderCompiler"

' Gives the current renderbuffer its size and format.
Function glRenderbufferStorage:Void( target:Int,internalformat:Int,width:Int,height:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glRenderbufferStorage"

' Sets the text of a shader.
Function glShaderSource:Void( shader:Int,source:String )="org.monkeyc.lib.opengl.Programs.setSource"

' Sets the comparison of the stencil test for one face.
Function glStencilFuncSeparate:Void( face:Int,func:Int,ref:Int,mask:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glStencilFuncSeparate"

' Chooses the stencil bits that one face may change.
Function glStencilMaskSeparate:Void( face:Int,mask:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glStencilMaskSeparate"

' Sets what one face does to the stencil.
Function glStencilOpSeparate:Void( face:Int,fail:Int,zfail:Int,zpass:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glStencilOpSeparate"

' Makes a program current.
Function glUseProgram:Void( program:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glUseProgram"

' Checks that a program could run in the current state.
Function glValidateProgram:Void( program:Int )="org.monkeyc.lib.platform.gl.ShaderCalls.glValidateProgram"

Extern Private

Function GetFramebufferAttachmentParameteriv:Void( target:Int,attachment:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.ShaderCalls.glGetFramebufferAttachmentParameteriv"
Function GetProgramiv:Void( program:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.ShaderCalls.glGetProgramiv"
Function GetRenderbufferParameteriv:Void( target:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.ShaderCalls.glGetRenderbufferParameteriv"
Function GetShaderiv:Void( shader:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.ShaderCalls.glGetShaderiv"

Public

' Describes an attachment of the current framebuffer.
Function glGetFramebufferAttachmentParameteriv:Void( target:Int,attachment:Int,pname:Int,values:Int[] )
	GetFramebufferAttachmentParameteriv( target,attachment,pname,Ints( values,0 ) )
	Fetch( values,0 )
End

' Reads a parameter of a program.
Function glGetProgramiv:Void( program:Int,pname:Int,values:Int[] )
	GetProgramiv( program,pname,Ints( values,0 ) )
	Fetch( values,0 )
End

' Reads a parameter of the current renderbuffer.
Function glGetRenderbufferParameteriv:Void( target:Int,pname:Int,values:Int[] )
	GetRenderbufferParameteriv( target,pname,Ints( values,0 ) )
	Fetch( values,0 )
End

' Reads a parameter of a shader.
Function glGetShaderiv:Void( shader:Int,pname:Int,values:Int[] )
	GetShaderiv( shader,pname,Ints( values,0 ) )
	Fetch( values,0 )
End
