' Small helpers for programs that call opengl.gles20 themselves.
Strict

Import opengl.gles20

' Stops the program if OpenGL has an error to report.
Function glCheck:Void()
	Local code:=glGetError()
	If code<>GL_NO_ERROR Error( "OpenGL error "+code )
End

' Binds a texture until the matching glPopTexture2d.
Function glPushTexture2d:Void( tex:Int )
	Save( GL_TEXTURE_BINDING_2D,savedTextures )
	glBindTexture( GL_TEXTURE_2D,tex )
End

' Binds the texture that glPushTexture2d replaced.
Function glPopTexture2d:Void()
	glBindTexture( GL_TEXTURE_2D,savedTextures.Pop() )
End

' Binds a framebuffer until the matching glPopFramebuffer.
Function glPushFramebuffer:Void( framebuf:Int )
	Save( GL_FRAMEBUFFER_BINDING,savedFramebuffers )
	glBindFramebuffer( GL_FRAMEBUFFER,framebuf )
End

' Binds the framebuffer that glPushFramebuffer replaced.
Function glPopFramebuffer:Void()
	glBindFramebuffer( GL_FRAMEBUFFER,savedFramebuffers.Pop() )
End

' A new, compiled shader. A fault in the source stops the program with the driver's message.
Function glCompile:Int( type:Int,source:String )
	Local shader:=glCreateShader( type )
	glShaderSource( shader,source )
	glCompileShader( shader )
	glGetShaderiv( shader,GL_COMPILE_STATUS,answer )
	If Not answer[0] Error( "the shader does not compile: "+glGetShaderInfoLog( shader ).Trim() )
	Return shader
End

' Links a program, or stops with the driver's message.
Function glLink:Void( program:Int )
	glLinkProgram( program )
	glGetProgramiv( program,GL_LINK_STATUS,answer )
	If Not answer[0] Error( "the shaders do not link: "+glGetProgramInfoLog( program ).Trim() )
End

Private

Global answer:=New Int[1]
Global savedTextures:=New Stack<Int>
Global savedFramebuffers:=New Stack<Int>

Function Save:Void( binding:Int,saved:Stack<Int> )
	glGetIntegerv( binding,answer )
	saved.Push( answer[0] )
End
