' Vectors of 4 floats, and matrices of 16, column by column, with the translation at 12 to 14.
' The last parameter receives the result, and may be the same array as an operand.
Strict

' The identity matrix. Do not change it.
Global Mat4Identity:Float[]=Mat4New()

' Sets a vector.
Function Vec4Init:Void( x:Float,y:Float,z:Float,w:Float,r:Float[] )
	SetFour( r,0,x,y,z,w )
End

' Copies a vector.
Function Vec4Copy:Void( v:Float[],r:Float[] )
	Vec4Copy( v,r,0,0 )
End

' Copies four floats from index src to index dst.
Function Vec4Copy:Void( v:Float[],r:Float[],src:Int,dst:Int )
	SetFour( r,dst,v[src],v[src+1],v[src+2],v[src+3] )
End

' A new identity matrix.
Function Mat4New:Float[]()
	Local r:=New Float[16]
	Mat4Init( r )
	Return r
End

' Sets a matrix to the identity.
Function Mat4Init:Void( r:Float[] )
	Mat4Init( 1,1,1,1,r )
End

' Sets the diagonal of a matrix, and clears the rest.
Function Mat4Init:Void( ix:Float,jy:Float,kz:Float,tw:Float,r:Float[] )
	Mat4Init( ix,0,0,0, 0,jy,0,0, 0,0,kz,0, 0,0,0,tw, r )
End

' Sets every element of a matrix.
Function Mat4Init:Void( ix:Float,iy:Float,iz:Float,iw:Float,jx:Float,jy:Float,jz:Float,jw:Float,
		kx:Float,ky:Float,kz:Float,kw:Float,tx:Float,ty:Float,tz:Float,tw:Float,r:Float[] )
	SetFour( r,0,ix,iy,iz,iw )
	SetFour( r,4,jx,jy,jz,jw )
	SetFour( r,8,kx,ky,kz,kw )
	SetFour( r,12,tx,ty,tz,tw )
End

' Copies a matrix.
Function Mat4Copy:Void( m:Float[],r:Float[] )
	For Local i:=0 Until 16
		r[i]=m[i]
	Next
End

' The parallel projection that sends left, bottom and znear to -1, and right, top and zfar to 1.
Function Mat4Ortho:Void( left:Float,right:Float,bottom:Float,top:Float,znear:Float,zfar:Float,r:Float[] )
	Mat4Init( 2/(right-left),2/(top-bottom),2/(zfar-znear),1,r )
	SetFour( r,12,(left+right)/(left-right),(bottom+top)/(bottom-top),(znear+zfar)/(znear-zfar),1 )
End

' The perspective projection, looking along positive z, whose near plane has these edges.
Function Mat4Frustum:Void( left:Float,right:Float,bottom:Float,top:Float,znear:Float,zfar:Float,r:Float[] )
	Mat4Init( 2*znear/(right-left),2*znear/(top-bottom),0,0,r )
	SetFour( r,8,(left+right)/(right-left),(bottom+top)/(top-bottom),(zfar+znear)/(zfar-znear),1 )
	r[14]=2*znear*zfar/(znear-zfar)
End

' Swaps rows and columns.
Function Mat4Transpose:Void( m:Float[],r:Float[] )
	Mat4Init( m[0],m[4],m[8],m[12], m[1],m[5],m[9],m[13], m[2],m[6],m[10],m[14], m[3],m[7],m[11],m[15], r )
End

' The inverse of any matrix that has one.
Function Mat4Inverse:Void( m:Float[],r:Float[] )
	For Local i:=0 Until 16
		scratch[i]=Cofactor( m,i & 3,i Shr 2 )
	Next
	Local determinant:=m[0]*scratch[0]+m[1]*scratch[4]+m[2]*scratch[8]+m[3]*scratch[12]
	For Local i:=0 Until 16
		r[i]=scratch[i]/determinant
	Next
End

' The product m times n, which applies n first.
Function Mat4Multiply:Void( m:Float[],n:Float[],r:Float[] )
	For Local column:=0 Until 16 Step 4
		Apply( m,n,scratch,column )
	Next
	Mat4Copy( scratch,r )
End

' Applies a matrix to a vector.
Function Mat4Transform:Void( m:Float[],v:Float[],r:Float[] )
	Apply( m,v,r,0 )
End

' Applies a matrix to a vector, and divides by w.
Function Mat4Project:Void( m:Float[],v:Float[],r:Float[] )
	Apply( m,v,r,0 )
	SetFour( r,0,r[0]/r[3],r[1]/r[3],r[2]/r[3],1 )
End

' Sets m to a rotation from the x axis towards the y axis, in degrees.
Function Mat4Roll:Void( rz:Float,m:Float[] )
	Mat4Init( Cos( rz ),Sin( rz ),0,0, -Sin( rz ),Cos( rz ),0,0, 0,0,1,0, 0,0,0,1, m )
End

' Sets m to a scaling.
Function Mat4Scale:Void( x:Float,y:Float,z:Float,m:Float[] )
	Mat4Init( x,y,z,1,m )
End

Private

Global scratch:=New Float[16]

Function SetFour:Void( r:Float[],at:Int,x:Float,y:Float,z:Float,w:Float )
	r[at]=x
	r[at+1]=y
	r[at+2]=z
	r[at+3]=w
End

Function Apply:Void( m:Float[],v:Float[],r:Float[],at:Int )
	Local x:=v[at],y:=v[at+1],z:=v[at+2],w:=v[at+3]
	For Local row:=0 Until 4
		r[at+row]=m[row]*x+m[row+4]*y+m[row+8]*z+m[row+12]*w
	Next
End

' Taking the other columns and rows in cyclic order keeps the sign of the minor, since there are three of each.
Function Cofactor:Float( m:Float[],column:Int,row:Int )
	Local a:=((column+1) & 3)*4,b:=((column+2) & 3)*4,c:=((column+3) & 3)*4
	Local x:=(row+1) & 3,y:=(row+2) & 3,z:=(row+3) & 3
	Local minor:=m[a+x]*(m[b+y]*m[c+z]-m[b+z]*m[c+y])+
		m[a+y]*(m[b+z]*m[c+x]-m[b+x]*m[c+z])+
		m[a+z]*(m[b+x]*m[c+y]-m[b+y]*m[c+x])
	If (column+row) & 1 Return -minor
	Return minor
End
