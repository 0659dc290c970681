' OpenGL ES 1.1 on the desktop driver, without the fixed-point calls. The context exists from OnCreate on.
' An array and an offset stand for a typed pointer, and a DataBuffer for an untyped one.
Strict

Import opengl.gles_common
Import opengl.gles11_constants

Private
Import opengl.gles_scratch
Public

Extern

' Sets the comparison of the alpha test.
Function glAlphaFunc:Void( func:Int,ref:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glAlphaFunc"

' Chooses the texture unit whose coordinate array later calls affect.
Function glClientActiveTexture:Void( texture:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glClientActiveTexture"

' Sets the current colour, from 0 to 1.
Function glColor4f:Void( red:Float,green:Float,blue:Float,alpha:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glColor4f"

' Sets the current colour, from 0 to 255.
Function glColor4ub:Void( red:Int,green:Int,blue:Int,alpha:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glColor4ub"

' Takes colours from the current buffer object.
Function glColorPointer:Void( size:Int,type:Int,stride:Int,offset:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glColorPointer"

' Takes colours from data.
Function glColorPointer:Void( size:Int,type:Int,stride:Int,data:DataBuffer )="org.monkeyc.lib.opengl.es11.FixedArrays.colorPointer"

' Switches a vertex array off.
Function glDisableClientState:Void( kind:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glDisableClientState"

' Switches a vertex array on.
Function glEnableClientState:Void( kind:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glEnableClientState"

' Sets a parameter of fog.
Function glFogf:Void( pname:Int,param:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glFogf"

' Multiplies the matrix by a perspective projection.
Function glFrustumf:Void( left:Float,right:Float,bottom:Float,top:Float,zNear:Float,zFar:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glFrustum"

' Sets a parameter of a light.
Function glLightf:Void( light:Int,pname:Int,param:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glLightf"

' Sets a parameter of lighting.
Function glLightModelf:Void( pname:Int,param:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glLightModelf"

' Replaces the current matrix with the identity, which transforms nothing.
Function glLoadIdentity:Void()="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glLoadIdentity"

' Sets the logical operation on pixels.
Function glLogicOp:Void( opcode:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glLogicOp"

' Sets a parameter of the material.
Function glMaterialf:Void( face:Int,pname:Int,param:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glMaterialf"

' Chooses the matrix that later calls affect.
Function glMatrixMode:Void( mode:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glMatrixMode"

' Sets the current texture coordinates of a unit.
Function glMultiTexCoord4f:Void( target:Int,s:Float,t:Float,r:Float,q:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glMultiTexCoord4f"

' Sets the current normal.
Function glNormal3f:Void( nx:Float,ny:Float,nz:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glNormal3f"

' Takes normals from the current buffer object.
Function glNormalPointer:Void( type:Int,stride:Int,offset:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glNormalPointer"

' Takes normals from data.
Function glNormalPointer:Void( type:Int,stride:Int,data:DataBuffer )="org.monkeyc.lib.opengl.es11.FixedArrays.normalPointer"

' Multiplies the matrix by a parallel projection.
Function glOrthof:Void( left:Float,right:Float,bottom:Float,top:Float,zNear:Float,zFar:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glOrtho"

' Sets a parameter of points.
Function glPointParameterf:Void( pname:Int,param:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glPointParameterf"

' Sets the size of points.
Function glPointSize:Void( size:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glPointSize"

' Takes back the matrix that glPushMatrix saved last.
Function glPopMatrix:Void()="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glPopMatrix"

' Saves a copy of the current matrix on its stack.
Function glPushMatrix:Void()="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glPushMatrix"

' Rotates about an axis, in degrees.
Function glRotatef:Void( angle:Float,x:Float,y:Float,z:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glRotatef"

' Multiplies the current matrix by one that stretches by x, y and z along the three axes.
Function glScalef:Void( x:Float,y:Float,z:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glScalef"

' Chooses flat or smooth shading.
Function glShadeModel:Void( mode:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glShadeModel"

' Takes texture coordinates from the current buffer object.
Function glTexCoordPointer:Void( size:Int,type:Int,stride:Int,offset:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glTexCoordPointer"

' Takes texture coordinates from data.
Function glTexCoordPointer:Void( size:Int,type:Int,stride:Int,data:DataBuffer )="org.monkeyc.lib.opengl.es11.FixedArrays.texCoordPointer"

' Sets a parameter of the texture environment.
Function glTexEnvf:Void( target:Int,pname:Int,param:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glTexEnvf"

' Sets a parameter of the texture environment.
Function glTexEnvi:Void( target:Int,pname:Int,param:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glTexEnvi"

' Multiplies the current matrix by one that moves by x, y and z.
Function glTranslatef:Void( x:Float,y:Float,z:Float )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glTranslatef"

' Takes positions from the current buffer object.
Function glVertexPointer:Void( size:Int,type:Int,stride:Int,offset:Int )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glVertexPointer"

' Takes positions from data.
Function glVertexPointer:Void( size:Int,type:Int,stride:Int,data:DataBuffer )="org.monkeyc.lib.opengl.es11.FixedArrays.vertexPointer"

Extern Private

Function ClipPlanef:Void( plane:Int,equation:FloatBuffer )="org.monkeyc.lib.opengl.es11.ClipPlanes.set"
Function GetClipPlanef:Void( plane:Int,equation:FloatBuffer )="org.monkeyc.lib.opengl.es11.ClipPlanes.get"
Function DeleteBuffers:Void( names:IntBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glDeleteBuffers"
Function DeleteTextures:Void( names:IntBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glDeleteTextures"
Function GenBuffers:Void( names:IntBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glGenBuffers"
Function GenTextures:Void( names:IntBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glGenTextures"
Function LoadMatrixf:Void( m:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glLoadMatrixf"
Function MultMatrixf:Void( m:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glMultMatrixf"
Function Fogfv:Void( pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glFogfv"
Function Lightfv:Void( light:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glLightfv"
Function LightModelfv:Void( pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glLightModelfv"
Function Materialfv:Void( face:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glMaterialfv"
Function TexEnvfv:Void( target:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glTexEnvfv"
Function TexEnviv:Void( target:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glTexEnviv"
Function GetLightfv:Void( light:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glGetLightfv"
Function GetMaterialfv:Void( face:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glGetMaterialfv"
Function GetTexEnvfv:Void( target:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glGetTexEnvfv"
Function GetTexEnviv:Void( target:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.opengl.es11.FixedFunctionCalls.glGetTexEnviv"

Public

' Sets a clip plane.
Function glClipPlanef:Void( plane:Int,equation:Float[],offset:Int=0 )
	ClipPlanef( plane,Floats( equation,offset,4 ) )
End

' Reads a clip plane.
Function glGetClipPlanef:Void( plane:Int,equation:Float[],offset:Int=0 )
	GetClipPlanef( plane,Floats( equation,offset,4 ) )
	Fetch( equation,offset )
End

' Deletes buffer objects.
Function glDeleteBuffers:Void( n:Int,names:Int[],offset:Int=0 )
	DeleteBuffers( Ints( names,offset,n ) )
End

' Deletes n textures, whose names are in the array from the offset on.
Function glDeleteTextures:Void( n:Int,names:Int[],offset:Int=0 )
	DeleteTextures( Ints( names,offset,n ) )
End

' Makes names for buffer objects.
Function glGenBuffers:Void( n:Int,names:Int[],offset:Int=0 )
	GenBuffers( Ints( names,offset,n ) )
	Fetch( names,offset )
End

' Makes names for textures.
Function glGenTextures:Void( n:Int,names:Int[],offset:Int=0 )
	GenTextures( Ints( names,offset,n ) )
	Fetch( names,offset )
End

' Replaces the current matrix with 16 Floats of m, column by column.
Function glLoadMatrixf:Void( m:Float[],offset:Int=0 )
	LoadMatrixf( Floats( m,offset,16 ) )
End

' Multiplies the current matrix by 16 Floats of m, column by column.
Function glMultMatrixf:Void( m:Float[],offset:Int=0 )
	MultMatrixf( Floats( m,offset,16 ) )
End

' Sets a parameter of fog.
Function glFogfv:Void( pname:Int,values:Float[],offset:Int=0 )
	Fogfv( pname,Floats( values,offset ) )
End

' Sets a parameter of a light.
Function glLightfv:Void( light:Int,pname:Int,values:Float[],offset:Int=0 )
	Lightfv( light,pname,Floats( values,offset ) )
End

' Sets a parameter of lighting.
Function glLightModelfv:Void( pname:Int,values:Float[],offset:Int=0 )
	LightModelfv( pname,Floats( values,offset ) )
End

' Sets a parameter of the material.
Function glMaterialfv:Void( face:Int,pname:Int,values:Float[],offset:Int=0 )
	Materialfv( face,pname,Floats( values,offset ) )
End

' Sets a parameter of the texture environment.
Function glTexEnvfv:Void( target:Int,pname:Int,values:Float[],offset:Int=0 )
	TexEnvfv( target,pname,Floats( values,offset ) )
End

' Sets a parameter of the texture environment.
Function glTexEnviv:Void( target:Int,pname:Int,values:Int[],offset:Int=0 )
	TexEnviv( target,pname,Ints( values,offset ) )
End

' Reads a parameter of a light.
Function glGetLightfv:Void( light:Int,pname:Int,values:Float[],offset:Int=0 )
	GetLightfv( light,pname,Floats( values,offset ) )
	Fetch( values,offset )
End

' Reads a parameter of the material.
Function glGetMaterialfv:Void( face:Int,pname:Int,values:Float[],offset:Int=0 )
	GetMaterialfv( face,pname,Floats( values,offset ) )
	Fetch( values,offset )
End

' Reads a parameter of the texture environment.
Function glGetTexEnvfv:Void( target:Int,pname:Int,values:Float[],offset:Int=0 )
	GetTexEnvfv( target,pname,Floats( values,offset ) )
	Fetch( values,offset )
End

' Reads a parameter of the texture environment.
Function glGetTexEnviv:Void( target:Int,pname:Int,values:Int[],offset:Int=0 )
	GetTexEnviv( target,pname,Ints( values,offset ) )
	Fetch( values,offset )
End
