Import probe
Import mojo2.math3d
Import mojo2.glutil

Function Matrices4:Void()
	Local m:=Mat4New(),n:=Mat4New(),v:Float[4]
	Mat4Init 2,1,0,3, 0,1,4,1, 5,0,1,0, 1,2,3,4, m
	Mat4Inverse m,n
	Mat4Multiply m,n,n
	Values "a matrix times its inverse",n,Mat4Identity
	Mat4Transpose m,m
	Vec4Copy m,v,4,0
	Values "transposed in place",v,[1.0,1,0,2]
	Mat4Roll 90,m
	Mat4Scale 2,3,4,n
	Mat4Multiply m,n,m
	Vec4Init 1,1,1,1,v
	Mat4Transform m,v,v
	Values "scaled, then rolled",v,[-3.0,2,4,1]
	Mat4Ortho 0,10,20,40,1,5,m
	Mat4Transform m,[10.0,20,3,1],v
	Values "parallel projection",v,[1.0,-1,0,1]
	Mat4Frustum( -1,1,-2,2,1,10,m )
	Mat4Copy m,n
	Mat4Project n,[10.0,-10,10,1],v
	Values "perspective projection",v,[1.0,-.5,1,1]
	Mat4Init 1,2,3,4,m
	Vec4Copy m,v
	Mat4Init m
	Values "diagonals",[v[0],v[1],m[5]],[1.0,0,1]
End

Function Bound:Int( binding:Int )
	Local name:=[0]
	glGetIntegerv binding,name
	Return name[0]
End

Function GlHelpers:Void()
	Local texture:=New Texture( 1,1,4,0 ),before:=Bound( GL_TEXTURE_BINDING_2D )+Bound( GL_FRAMEBUFFER_BINDING )
	glPushTexture2d texture.GLTexture
	glPushFramebuffer texture.GLFramebuffer
	Holds "pushed",Bound( GL_TEXTURE_BINDING_2D )=texture.GLTexture And Bound( GL_FRAMEBUFFER_BINDING )=texture.GLFramebuffer
	glPopTexture2d
	glPopFramebuffer
	Holds "popped",Bound( GL_TEXTURE_BINDING_2D )+Bound( GL_FRAMEBUFFER_BINDING )=before
	glCheck
	Print "nothing above made an OpenGL error"
End
