'Every call of opengl.gles11, with those that it shares with opengl.gles20.
'quarters.png is 16x16: red and green above, blue and white below.
Import mojo
Import probe

Function Draw:Void()
	glDrawArrays GL_TRIANGLES,0,3
End

Function Arrays:Void()
	glViewport 0,0,64,64
	glClearColor 0,0,0,1
	glClear GL_COLOR_BUFFER_BIT
	Local cover:=Cover()
	glEnableClientState GL_VERTEX_ARRAY
	glVertexPointer 2,GL_FLOAT,0,cover
	cover.Discard
	glColor4ub 255,0,0,255
	Draw
	Shows "an array outlives its DataBuffer",$0000ff
	glEnableClientState GL_COLOR_ARRAY
	glColorPointer 4,GL_UNSIGNED_BYTE,0,Ints( [$ff0000ff,$ff0000ff,$ff00ff00] )
	glShadeModel GL_FLAT
	glDrawElements GL_TRIANGLES,3,GL_UNSIGNED_BYTE,Ints( [$020100] )
	Shows "flat shading takes the last colour",$00ff00

	Local buffers:=[-1,0,0],size:=[0]
	glGenBuffers 2,buffers,1
	glBindBuffer GL_ARRAY_BUFFER,buffers[1]
	glBufferData GL_ARRAY_BUFFER,64,Null,GL_STATIC_DRAW
	glBufferSubData GL_ARRAY_BUFFER,0,24,Cover()
	glBufferSubData GL_ARRAY_BUFFER,32,4,Ints( [0,$ffff0000] ),4
	glGetBufferParameteriv GL_ARRAY_BUFFER,GL_BUFFER_SIZE,size
	Holds "buffer objects",buffers[0]=-1 And glIsBuffer( buffers[1] ) And size[0]=64
	glVertexPointer 2,GL_FLOAT,0,0
	glColorPointer 4,GL_UNSIGNED_BYTE,0,24
	glNormalPointer GL_FLOAT,16,0
	glTexCoordPointer 2,GL_FLOAT,8,0
	glBindBuffer GL_ELEMENT_ARRAY_BUFFER,buffers[2]
	glBufferData GL_ELEMENT_ARRAY_BUFFER,4,Ints( [$02010000] ),GL_STATIC_DRAW
	glDrawElements GL_TRIANGLES,3,GL_UNSIGNED_BYTE,1
	Shows "offsets into them",$ff0000
	Holds "strides",State( GL_NORMAL_ARRAY_STRIDE )=16 And State( GL_TEXTURE_COORD_ARRAY_STRIDE )=8
	glDeleteBuffers 2,buffers,1
	Holds "deleted",Not glIsBuffer( buffers[1] )
	glDisableClientState GL_COLOR_ARRAY
	glVertexPointer 2,GL_FLOAT,0,Cover()
	glColor4f 1,1,1,1
End

Function Matrices:Void()
	Local m:Float[17]
	glMatrixMode GL_MODELVIEW
	glPushMatrix
	glTranslatef 1,2,3
	glRotatef 90,0,0,1
	glScalef 2,2,2
	glGetFloatv GL_MODELVIEW_MATRIX,m,1
	Holds "translate, rotate, scale",Abs( m[2]-2 )<.001 And m[15]=3
	glLoadMatrixf m,1
	glMultMatrixf m,1
	glGetFloatv GL_MODELVIEW_MATRIX,m
	Holds "load and multiply",Abs( m[0]+4 )<.001 And Abs( m[14]-9 )<.001
	glLoadIdentity
	glOrthof 0,4,0,4,-1,1
	glFrustumf( -1,1,-1,1,2,3 )
	glGetFloatv GL_MODELVIEW_MATRIX,m
	Holds "projections",m[0]=1 And m[11]=-1
	glPopMatrix
	glClipPlanef GL_CLIP_PLANE0,[9.0,1,0,0,-.5],1
	glGetClipPlanef GL_CLIP_PLANE0,m
	glEnable GL_CLIP_PLANE0
	Holds "clip plane",m[3]=-.5 And glIsEnabled( GL_CLIP_PLANE0 )
	Draw
	Shows "clipped",0
	glDisable GL_CLIP_PLANE0
End

Function Lighting:Void()
	Local values:Float[8]
	glLightfv GL_LIGHT0,GL_DIFFUSE,[1.0,1,0,1]
	glLightf GL_LIGHT0,GL_SPOT_EXPONENT,2
	glLightModelfv GL_LIGHT_MODEL_AMBIENT,[0.0,0,0,1]
	glLightModelf GL_LIGHT_MODEL_TWO_SIDE,1
	glMaterialfv GL_FRONT_AND_BACK,GL_DIFFUSE,[0.0,1,1,1]
	glMaterialf GL_FRONT_AND_BACK,GL_SHININESS,7
	glGetLightfv GL_LIGHT0,GL_SPOT_EXPONENT,values
	glGetMaterialfv GL_FRONT,GL_SHININESS,values,1
	Holds "light and material",values[0]=2 And values[1]=7 And values[2]=0 And State( GL_LIGHT_MODEL_TWO_SIDE )=1
	glEnable GL_LIGHTING
	glEnable GL_LIGHT0
	glNormal3f 0,0,1
	Draw
	Shows "yellow light on cyan",$00ff00
	glEnableClientState GL_NORMAL_ARRAY
	glNormalPointer GL_FLOAT,0,Floats( [0.0,0,-1,0,0,-1,0,0,-1] )
	Draw
	Shows "facing away",0
	glDisableClientState GL_NORMAL_ARRAY
	glDisable GL_LIGHTING
	glEnable GL_FOG
	glFogf GL_FOG_MODE,GL_LINEAR
	glFogf GL_FOG_START,-2
	glFogf GL_FOG_END,-1
	glFogfv GL_FOG_COLOR,[1.0,0,1,1]
	Draw
	Shows "fog",$ff00ff
	glDisable GL_FOG
End

Function Textures:Void()
	Local names:=[0],info:=[0,0],values:=[0.0,0],whole:=[0,0]
	Local pixels:=LoadImageData( "monkey://data/quarters.png",info )
	Holds "LoadImageData",info[0]=16 And info[1]=16 And pixels.PeekInt( 32 )=$ff00ff00 And Not LoadImageData( "absent.png" )
	glGenTextures 1,names
	glActiveTexture GL_TEXTURE0
	glClientActiveTexture GL_TEXTURE0
	glBindTexture GL_TEXTURE_2D,names[0]
	glTexImage2D GL_TEXTURE_2D,0,GL_RGBA,16,16,0,GL_RGBA,GL_UNSIGNED_BYTE,pixels
	glTexParameteri GL_TEXTURE_2D,GL_TEXTURE_MIN_FILTER,GL_NEAREST
	glTexParameterf GL_TEXTURE_2D,GL_TEXTURE_MAG_FILTER,GL_NEAREST
	glTexParameteriv GL_TEXTURE_2D,GL_TEXTURE_WRAP_S,[GL_CLAMP_TO_EDGE]
	glTexParameterfv GL_TEXTURE_2D,GL_TEXTURE_WRAP_T,[Float( GL_CLAMP_TO_EDGE )]
	glGetTexParameterfv GL_TEXTURE_2D,GL_TEXTURE_WRAP_S,values
	glGetTexParameteriv GL_TEXTURE_2D,GL_TEXTURE_WRAP_T,whole
	Holds "texture parameters",glIsTexture( names[0] ) And values[0]=GL_CLAMP_TO_EDGE And whole[0]=GL_CLAMP_TO_EDGE
	glEnable GL_TEXTURE_2D
	glMultiTexCoord4f GL_TEXTURE0,.1,.9,0,1
	Draw
	Shows "constant coordinates",$ff0000
	glEnableClientState GL_TEXTURE_COORD_ARRAY
	glTexCoordPointer 2,GL_FLOAT,0,Floats( [0.0,0,0,0,0,0] )
	glPixelStorei GL_UNPACK_ALIGNMENT,1
	glTexSubImage2D GL_TEXTURE_2D,0,0,0,1,1,GL_RGB,GL_UNSIGNED_BYTE,Ints( [$00ffff] )
	Draw
	glCopyTexSubImage2D GL_TEXTURE_2D,0,0,0,100,100,1,1
	Shows "an overwritten pixel",$00ffff
	glTexEnvi GL_TEXTURE_ENV,GL_TEXTURE_ENV_MODE,GL_REPLACE
	glClearColor 1,0,1,1
	glClear GL_COLOR_BUFFER_BIT
	glCopyTexImage2D GL_TEXTURE_2D,0,GL_RGB,0,0,1,1,0
	glClearColor 0,0,0,1
	glClear GL_COLOR_BUFFER_BIT
	Draw
	Shows "copied from the framebuffer",$ff00ff

	'One block of DXT1, the format $83f0, whose every pixel is its first colour.
	glCompressedTexImage2D GL_TEXTURE_2D,0,$83f0,4,4,0,8,Ints( [$f800,0] )
	glCompressedTexSubImage2D GL_TEXTURE_2D,0,0,0,4,4,$83f0,8,Ints( [$07e0,0] )
	Draw
	Shows "compressed",$00ff00
	glTexEnvf GL_TEXTURE_ENV,GL_RGB_SCALE,2
	glTexEnviv GL_TEXTURE_ENV,GL_TEXTURE_ENV_MODE,[GL_BLEND]
	glTexEnvfv GL_TEXTURE_ENV,GL_TEXTURE_ENV_COLOR,[0.0,0,0,1]
	glGetTexEnvfv GL_TEXTURE_ENV,GL_RGB_SCALE,values
	glGetTexEnviv GL_TEXTURE_ENV,GL_TEXTURE_ENV_MODE,whole,1
	Holds "texture environment",values[0]=2 And whole[1]=GL_BLEND
	Draw
	Shows "blended with its colour",$ff00ff
	glDeleteTextures 1,names
	glDisable GL_TEXTURE_2D
End

Function Hidden:Void( label:String,test:Int )
	glEnable test
	Draw
	glDisable test
	Shows label,0
End

Function Tests:Void()
	glAlphaFunc GL_LESS,.5
	Hidden "alpha test",GL_ALPHA_TEST
	glScissor 0,0,8,8
	Hidden "scissor test",GL_SCISSOR_TEST
	glFrontFace GL_CW
	glCullFace GL_BACK
	Hidden "culling",GL_CULL_FACE
	glLogicOp GL_COPY_INVERTED
	Hidden "logical operation",GL_COLOR_LOGIC_OP
	glBlendFunc GL_ZERO,GL_ONE
	Hidden "blending",GL_BLEND
	glDepthMask True
	glClearDepthf .7
	glClearStencil 3
	glStencilMask 255
	glClear GL_DEPTH_BUFFER_BIT|GL_STENCIL_BUFFER_BIT
	glDepthRangef .8,1
	glDepthFunc GL_LESS
	Hidden "depth test",GL_DEPTH_TEST
	glStencilFunc GL_NOTEQUAL,3,255
	glStencilOp GL_KEEP,GL_KEEP,GL_KEEP
	Hidden "stencil test",GL_STENCIL_TEST
	glColorMask True,False,False,True
	Draw
	glFlush
	glFinish
	Shows "colour mask",$0000ff

	Local flags:=[False,True,True,False,True]
	glGetBooleanv GL_COLOR_WRITEMASK,flags
	Holds "booleans",flags[0] And Not flags[1] And flags[3] And flags[4]
	glLineWidth 2
	glPointSize 3
	glPointParameterf GL_POINT_SIZE_MIN,4
	glPolygonOffset 5,0
	glSampleCoverage 1,True
	glHint GL_FOG_HINT,GL_NICEST
	Holds "sizes",State( GL_LINE_WIDTH )=2 And State( GL_POINT_SIZE )=3 And State( GL_POINT_SIZE_MIN )=4
	Holds "other state",State( GL_POLYGON_OFFSET_FACTOR )=5 And State( GL_SAMPLE_COVERAGE_INVERT )=1 And State( GL_FOG_HINT )=GL_NICEST
	Holds "the driver has a version",glGetString( GL_VERSION )<>""
End

Class Game Extends App
	Method OnRender()
		Arrays
		Matrices
		Lighting
		Textures
		Tests
		EndApp
	End
End

Function Main()
	New Game
End
