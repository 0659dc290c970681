' What OpenGL ES 1.1 and 2.0 share. Programs import opengl.gles11 or opengl.gles20.
Strict

#OPENGL_DEPTH_BUFFER_ENABLED=True

Import brl.databuffer
Import opengl.gles_constants

Private
Import mojo.app
Import opengl.gles_scratch
Public

' The pixels of an image file as bytes in the order R,G,B,A, top row first and not premultiplied, or Null.
' The width and the height are put in info, as far as it has room.
Function LoadImageData:DataBuffer( path:String,info:Int[]=[] )
	Local pixels:=New DataBuffer
	If Decode( path,pixels,info ) Return pixels
	Return Null
End

Extern

' Chooses the texture unit that later calls affect.
Function glActiveTexture:Void( texture:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glActiveTexture"

' Makes a buffer object current.
Function glBindBuffer:Void( target:Int,buffer:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glBindBuffer"

' Makes a texture current.
Function glBindTexture:Void( target:Int,texture:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glBindTexture"

' Sets the factors of blending.
Function glBlendFunc:Void( sfactor:Int,dfactor:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glBlendFunc"

' Gives the current buffer object new storage, filled from data unless that is Null.
Function glBufferData:Void( target:Int,size:Int,data:DataBuffer,usage:Int )="org.monkeyc.lib.opengl.VertexData.bufferData"

' Overwrites part of the current buffer object.
Function glBufferSubData:Void( target:Int,offset:Int,size:Int,data:DataBuffer,dataOffset:Int=0 )="org.monkeyc.lib.opengl.VertexData.bufferSubData"

' Clears the buffers that the mask names.
Function glClear:Void( mask:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glClear"

' Sets the colour that glClear writes.
Function glClearColor:Void( red:Float,green:Float,blue:Float,alpha:Float )="org.monkeyc.lib.platform.gl.CommonCalls.glClearColor"

' Sets the depth that glClear writes.
Function glClearDepthf:Void( depth:Float )="org.monkeyc.lib.platform.gl.CommonCalls.glClearDepth"

' Sets the stencil value that glClear writes.
Function glClearStencil:Void( s:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glClearStencil"

' Chooses the channels that drawing may change.
Function glColorMask:Void( red:Bool,green:Bool,blue:Bool,alpha:Bool )="org.monkeyc.lib.platform.gl.CommonCalls.glColorMask"

' Defines a texture from compressed pixels.
Function glCompressedTexImage2D:Void( target:Int,level:Int,internalformat:Int,width:Int,height:Int,border:Int,imageSize:Int,data:DataBuffer )="org.monkeyc.lib.opengl.PixelData.compressedTexImage"

' Overwrites part of a compressed texture.
Function glCompressedTexSubImage2D:Void( target:Int,level:Int,xoffset:Int,yoffset:Int,width:Int,height:Int,format:Int,imageSize:Int,data:DataBuffer )="org.monkeyc.lib.opengl.PixelData.compressedTexSubImage"

' Defines a texture from the framebuffer.
Function glCopyTexImage2D:Void( target:Int,level:Int,internalformat:Int,x:Int,y:Int,width:Int,height:Int,border:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glCopyTexImage2D"

' Overwrites part of a texture from the framebuffer.
Function glCopyTexSubImage2D:Void( target:Int,level:Int,xoffset:Int,yoffset:Int,x:Int,y:Int,width:Int,height:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glCopyTexSubImage2D"

' Chooses the faces that culling removes.
Function glCullFace:Void( mode:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glCullFace"

' Sets the comparison of the depth test.
Function glDepthFunc:Void( func:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glDepthFunc"

' Allows or forbids writing depth.
Function glDepthMask:Void( flag:Bool )="org.monkeyc.lib.platform.gl.CommonCalls.glDepthMask"

' Sets the depths of the near and far planes.
Function glDepthRangef:Void( zNear:Float,zFar:Float )="org.monkeyc.lib.platform.gl.CommonCalls.glDepthRange"

' Switches a capability off.
Function glDisable:Void( cap:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glDisable"

' Draws consecutive vertices.
Function glDrawArrays:Void( mode:Int,first:Int,count:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glDrawArrays"

' Draws the vertices that the current element buffer lists.
Function glDrawElements:Void( mode:Int,count:Int,type:Int,offset:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glDrawElements"

' Draws the vertices that data lists.
Function glDrawElements:Void( mode:Int,count:Int,type:Int,data:DataBuffer,dataOffset:Int=0 )="org.monkeyc.lib.opengl.VertexData.drawElements"

' Switches a capability on.
Function glEnable:Void( cap:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glEnable"

' Waits until all drawing is done.
Function glFinish:Void()="org.monkeyc.lib.platform.gl.CommonCalls.glFinish"

' Sends queued commands to the driver.
Function glFlush:Void()="org.monkeyc.lib.platform.gl.CommonCalls.glFlush"

' Chooses the winding of front faces.
Function glFrontFace:Void( mode:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glFrontFace"

' Takes the oldest error.
Function glGetError:Int()="org.monkeyc.lib.platform.gl.CommonCalls.glGetError"

' Describes the driver.
Function glGetString:String( name:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glGetString"

' Prefers speed or quality.
Function glHint:Void( target:Int,mode:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glHint"

' Whether a name is that of a buffer object.
Function glIsBuffer:Bool( buffer:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glIsBuffer"

' Whether a capability is on.
Function glIsEnabled:Bool( cap:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glIsEnabled"

' Whether a name is that of a texture.
Function glIsTexture:Bool( texture:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glIsTexture"

' Sets the width of lines.
Function glLineWidth:Void( width:Float )="org.monkeyc.lib.platform.gl.CommonCalls.glLineWidth"

' Sets the alignment of rows of pixels.
Function glPixelStorei:Void( pname:Int,param:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glPixelStorei"

' Shifts the depth of triangles.
Function glPolygonOffset:Void( factor:Float,units:Float )="org.monkeyc.lib.platform.gl.CommonCalls.glPolygonOffset"

' Copies pixels from the framebuffer.
Function glReadPixels:Void( x:Int,y:Int,width:Int,height:Int,format:Int,type:Int,data:DataBuffer,dataOffset:Int=0 )="org.monkeyc.lib.opengl.PixelData.readPixels"

' Sets the coverage of multisampled pixels.
Function glSampleCoverage:Void( value:Float,invert:Bool )="org.monkeyc.lib.platform.gl.CommonCalls.glSampleCoverage"

' Sets the box of the scissor test.
Function glScissor:Void( x:Int,y:Int,width:Int,height:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glScissor"

' Sets the comparison of the stencil test.
Function glStencilFunc:Void( func:Int,ref:Int,mask:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glStencilFunc"

' Chooses the stencil bits that drawing may change.
Function glStencilMask:Void( mask:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glStencilMask"

' Sets what drawing does to the stencil.
Function glStencilOp:Void( fail:Int,zfail:Int,zpass:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glStencilOp"

' Defines a texture, filled from data unless that is Null.
Function glTexImage2D:Void( target:Int,level:Int,internalformat:Int,width:Int,height:Int,border:Int,format:Int,type:Int,data:DataBuffer )="org.monkeyc.lib.opengl.PixelData.texImage"

' Defines a texture from an image file, unless that cannot be loaded.
Function glTexImage2D:Void( target:Int,level:Int,internalformat:Int,format:Int,type:Int,path:String )="org.monkeyc.lib.opengl.PixelData.texImage"

' Sets a parameter of the current texture.
Function glTexParameterf:Void( target:Int,pname:Int,param:Float )="org.monkeyc.lib.platform.gl.CommonCalls.glTexParameterf"

' Sets a parameter of the current texture.
Function glTexParameteri:Void( target:Int,pname:Int,param:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glTexParameteri"

' Overwrites part of a texture.
Function glTexSubImage2D:Void( target:Int,level:Int,xoffset:Int,yoffset:Int,width:Int,height:Int,format:Int,type:Int,data:DataBuffer,dataOffset:Int=0 )="org.monkeyc.lib.opengl.PixelData.texSubImage"

' Overwrites part of a texture from an image file, unless that cannot be loaded.
Function glTexSubImage2D:Void( target:Int,level:Int,xoffset:Int,yoffset:Int,format:Int,type:Int,path:String )="org.monkeyc.lib.opengl.PixelData.texSubImage"

' Sets the part of the framebuffer that is drawn to.
Function glViewport:Void( x:Int,y:Int,width:Int,height:Int )="org.monkeyc.lib.platform.gl.CommonCalls.glViewport"

' Reads a piece of state.
Function glGetBooleanv:Void( pname:Int,values:Bool[] )="org.monkeyc.lib.opengl.Queries.booleans"

Extern Private

Function Decode:Bool( path:String,pixels:DataBuffer,info:Int[] )="org.monkeyc.lib.opengl.PixelData.decode"
Function GetBufferParameteriv:Void( target:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.CommonCalls.glGetBufferParameteriv"
Function GetFloatv:Void( pname:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.CommonCalls.glGetFloatv"
Function GetIntegerv:Void( pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.CommonCalls.glGetIntegerv"
Function GetTexParameterfv:Void( target:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.CommonCalls.glGetTexParameterfv"
Function GetTexParameteriv:Void( target:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.CommonCalls.glGetTexParameteriv"
Function TexParameterfv:Void( target:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.CommonCalls.glTexParameterfv"
Function TexParameteriv:Void( target:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.CommonCalls.glTexParameteriv"

Public

' Reads a parameter of the current buffer object.
Function glGetBufferParameteriv:Void( target:Int,pname:Int,values:Int[],offset:Int=0 )
	GetBufferParameteriv( target,pname,Ints( values,offset ) )
	Fetch( values,offset )
End

' Reads a piece of state.
Function glGetFloatv:Void( pname:Int,values:Float[],offset:Int=0 )
	GetFloatv( pname,Floats( values,offset ) )
	Fetch( values,offset )
End

' Reads a piece of state.
Function glGetIntegerv:Void( pname:Int,values:Int[],offset:Int=0 )
	GetIntegerv( pname,Ints( values,offset ) )
	Fetch( values,offset )
End

' Reads a parameter of the current texture.
Function glGetTexParameterfv:Void( target:Int,pname:Int,values:Float[],offset:Int=0 )
	GetTexParameterfv( target,pname,Floats( values,offset ) )
	Fetch( values,offset )
End

' Reads a parameter of the current texture.
Function glGetTexParameteriv:Void( target:Int,pname:Int,values:Int[],offset:Int=0 )
	GetTexParameteriv( target,pname,Ints( values,offset ) )
	Fetch( values,offset )
End

' Sets a parameter of the current texture.
Function glTexParameterfv:Void( target:Int,pname:Int,values:Float[],offset:Int=0 )
	TexParameterfv( target,pname,Floats( values,offset ) )
End

' Sets a parameter of the current texture.
Function glTexParameteriv:Void( target:Int,pname:Int,values:Int[],offset:Int=0 )
	TexParameteriv( target,pname,Ints( values,offset ) )
End
