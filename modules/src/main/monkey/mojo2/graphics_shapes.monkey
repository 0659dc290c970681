' The shapes that a draw list can record. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_canvas
Friend mojo2.graphics_drawlist

Private
Import mojo2.graphics_image
Import mojo2.graphics_material
Import mojo2.graphics_mesh
Import mojo2.graphics_state

Extern Private

Function StopAtNullImage:Void()="org.monkeyc.lib.mojo.ImageFiles.stopAtNull"

Public

' The base of DrawList that draws shapes. Each is filled with a material, or the default one if that is Null, and s and t
' are coordinates in its textures, from 0 to 1.
Class DrawListShapes Extends DrawListState

	' Draws one pixel. Whole coordinates name its top left corner.
	Method DrawPoint:Void( x0:Float,y0:Float,material:Material=Null,s0:Float=0,t0:Float=0 )
		Begin( 1,material )
		Put( x0+.5,y0+.5,s0,t0 )
	End

	' Draws a line, as wide as the canvas says.
	Method DrawLine:Void( x0:Float,y0:Float,x1:Float,y1:Float,material:Material=Null,
			s0:Float=0,t0:Float=0,s1:Float=1,t1:Float=0 )
		Begin( 2,material )
		Put( x0+.5,y0+.5,s0,t0 )
		Put( x1+.5,y1+.5,s1,t1 )
	End

	' Fills the triangle that has these three corners.
	Method DrawTriangle:Void( x0:Float,y0:Float,x1:Float,y1:Float,x2:Float,y2:Float,material:Material=Null,
			s0:Float=.5,t0:Float=0,s1:Float=1,t1:Float=1,s2:Float=0,t2:Float=1 )
		Begin( 3,material )
		Put( x0,y0,s0,t0 )
		Put( x1,y1,s1,t1 )
		Put( x2,y2,s2,t2 )
	End

	' Draws a convex shape with four corners.
#If MONKEYC_DIALECT="cerberus"
	Method DrawQuad:Void( x0:Float,y0:Float,x1:Float,y1:Float,x2:Float,y2:Float,x3:Float,y3:Float,material:Material=Null,
			s0:Float=0,t0:Float=0,s1:Float=1,t1:Float=0,s2:Float=1,t2:Float=1,s3:Float=0,t3:Float=1 )
#Else
	Method DrawQuad:Void( x0:Float,y0:Float,x1:Float,y1:Float,x2:Float,y2:Float,x3:Float,y3:Float,material:Material=Null,
			s0:Float=.5,t0:Float=0,s1:Float=1,t1:Float=1,s2:Float=0,t2:Float=1 )
		Local s3:=s2,t3:=t2
#End
		DrawTriangle( x0,y0,x1,y1,x2,y2,material,s0,t0,s1,t1,s2,t2 )
		DrawTriangle( x0,y0,x2,y2,x3,y3,material,s0,t0,s2,t2,s3,t3 )
	End

	' Fills a rectangle whose top left corner is at x0,y0.
	Method DrawRect:Void( x0:Float,y0:Float,width:Float,height:Float,material:Material=Null,
			s0:Float=0,t0:Float=0,s1:Float=1,t1:Float=1 )
		Begin( 4,material )
		PutRect( matrix,x0,y0,x0+width,y0+height,s0,t0,s1,t1 )
	End

	' Stretches an image over a rectangle, whatever its handle.
	Method DrawRect:Void( x0:Float,y0:Float,width:Float,height:Float,image:Image )
		If Not image StopAtNullImage()
		PutImage( matrix,x0,y0,width,height,image,0,0,image.width,image.height )
	End

	' Draws a part of an image with its top left corner at x,y.
	Method DrawRect:Void( x:Float,y:Float,image:Image,sourceX:Int,sourceY:Int,sourceWidth:Int,sourceHeight:Int )
		PutImage( matrix,x,y,sourceWidth,sourceHeight,image,sourceX,sourceY,sourceWidth,sourceHeight )
	End

	' Stretches a part of an image over a rectangle.
	Method DrawRect:Void( x:Float,y:Float,width:Float,height:Float,image:Image,
			sourceX:Int,sourceY:Int,sourceWidth:Int,sourceHeight:Int )
		PutImage( matrix,x,y,width,height,image,sourceX,sourceY,sourceWidth,sourceHeight )
	End

	' Draws a rectangle that fades from one colour to another: rightwards on axis 0, and downwards on axis 1. Both are
	' multiplied by the current colour.
	Method DrawGradientRect:Void( x0:Float,y0:Float,width:Float,height:Float,r0:Float,g0:Float,b0:Float,a0:Float,
			r1:Float,g1:Float,b1:Float,a1:Float,axis:Int )
		Local first:=Packed( r0*rgba[0],g0*rgba[1],b0*rgba[2],a0*rgba[3] )
		Local second:=Packed( r1*rgba[0],g1*rgba[1],b1*rgba[2],a1*rgba[3] )
		Begin( 4,Null )
		For Local corner:=0 Until 4
			Local right:Int=(corner=1 Or corner=2),bottom:Int=(corner>=2),abgr:=first
			If (axis=0 And right) Or (axis<>0 And bottom) abgr=second
			PutColored( matrix,x0+right*width,y0+bottom*height,right,bottom,abgr )
		Next
		mesh.vertices.Triangulate( 4 )
	End

	' Draws the ellipse that fills a rectangle.
	Method DrawOval:Void( x:Float,y:Float,width:Float,height:Float,material:Material=Null )
		PutRounded( x,y,width,height,width/2,height/2,material )
	End

	' Draws an ellipse about a centre.
	Method DrawEllipse:Void( x:Float,y:Float,xr:Float,yr:Float,material:Material=Null )
		DrawOval( x-xr,y-yr,2*xr,2*yr,material )
	End

	' Draws a circle about a centre.
	Method DrawCircle:Void( x:Float,y:Float,r:Float,material:Material=Null )
		DrawOval( x-r,y-r,2*r,2*r,material )
	End

	' Draws a convex polygon from x,y pairs.
	Method DrawPoly:Void( vertices:Float[],material:Material=Null )
		PutPrimitives( vertices.Length/2,1,vertices,NO_FLOATS,NO_INTS,NO_INTS,material )
	End

	' Draws count shapes of order corners each, from x,y pairs: 1 makes points, 2 lines, and more convex polygons.
	Method DrawPrimitives:Void( order:Int,count:Int,vertices:Float[],material:Material=Null )
		PutPrimitives( order,count,vertices,NO_FLOATS,NO_INTS,NO_INTS,material )
	End

	' The same, with an s,t pair for each vertex.
	Method DrawPrimitives:Void( order:Int,count:Int,vertices:Float[],texcoords:Float[],material:Material=Null )
		PutPrimitives( order,count,vertices,texcoords,NO_INTS,NO_INTS,material )
	End

	' As DrawPrimitives, taking the vertices in the order of the indices.
	Method DrawIndexedPrimitives:Void( order:Int,count:Int,vertices:Float[],indices:Int[],material:Material=Null )
		PutPrimitives( order,count,vertices,NO_FLOATS,NO_INTS,indices,material )
	End

	' The same, with an s,t pair for each vertex.
	Method DrawIndexedPrimitives:Void( order:Int,count:Int,vertices:Float[],texcoords:Float[],indices:Int[],
			material:Material=Null )
		PutPrimitives( order,count,vertices,texcoords,NO_INTS,indices,material )
	End

#If MONKEYC_DIALECT="cerberus"
	' Draws primitives with a premultiplied $AABBGGRR for each vertex, in place of the current colour.
	Method DrawPrimitives:Void( order:Int,count:Int,vertices:Float[],texcoords:Float[],vertcols:Int[],material:Material=Null )
		PutPrimitives( order,count,vertices,texcoords,vertcols,NO_INTS,material )
	End

	' The same, taking the vertices in the order of the indices.
	Method DrawIndexedPrimitives:Void( order:Int,count:Int,vertices:Float[],texcoords:Float[],vertcols:Int[],indices:Int[],
			material:Material=Null )
		PutPrimitives( order,count,vertices,texcoords,vertcols,indices,material )
	End

	' Turns $AARRGGBB into the premultiplied $AABBGGRR of vertices and pixels.
	Function PremultiplyArgb2Abgr:Int( color:Int )
		Return Packed( Fraction( color Shr 16 ),Fraction( color Shr 8 ),Fraction( color ),Fraction( color Shr 24 ) )
	End

	' The same for each element, in place.
	Function PremultiplyArgb2Abgr:Void( colors:Int[] )
		For Local i:=0 Until colors.Length
			colors[i]=PremultiplyArgb2Abgr( colors[i] )
		Next
	End

	' Draws a rectangle with round corners.
	Method DrawRoundedRect:Void( x:Float,y:Float,width:Float,height:Float,radius:Float=10,material:Material=Null )
		radius=Clamp( radius,0.0,Min( Abs( width ),Abs( height ) )/2 )
		PutRounded( x,y,width,height,radius*Sgn( width ),radius*Sgn( height ),material )
	End

	' Draws triangles about the first of some x,y pairs, cut from a material whose corner lies at matX,matY.
	Method DrawTriangleFan:Void( vertices:Float[],material:Material=Null,matX:Float=0,matY:Float=0,
			matScaleX:Float=1,matScaleY:Float=1 )
		PutFan( matrix,vertices,material,matX,matY,matScaleX,matScaleY )
	End

	' The same, with an image's material.
	Method DrawTriangleFan:Void( vertices:Float[],img:Image,imgX:Float=0,imgY:Float=0,imgScaleX:Float=1,imgScaleY:Float=1 )
		PutFan( matrix,vertices,img.material,imgX,imgY,imgScaleX,imgScaleY )
	End

	' The same, moved by x,y.
	Method DrawTriangleFan:Void( x:Float,y:Float,vertices:Float[],img:Image,imgX:Float=0,imgY:Float=0,
			imgScaleX:Float=1,imgScaleY:Float=1 )
		PutFan( Placed( x,y,0,1,1 ),vertices,img.material,imgX,imgY,imgScaleX,imgScaleY )
	End
#End

	Private

	Field mesh:=New Mesh

	Method Begin:Void( corners:Int,material:Material )
		If Not material material=DefaultMaterial
		mesh.Begin( corners,material,blend )
	End

	Method Put:Void( x:Float,y:Float,s:Float,t:Float )
		PutColored( matrix,x,y,s,t,vertexColor )
	End

	' The tangent is the local x axis, so that normal maps turn with the shape.
	Method PutColored:Void( m:Affine,x:Float,y:Float,s:Float,t:Float,abgr:Int )
		mesh.vertices.Add( m.X( x,y ),m.Y( x,y ),s,t,m.ix,m.iy,abgr )
	End

	Method PutRect:Void( m:Affine,x0:Float,y0:Float,x1:Float,y1:Float,s0:Float,t0:Float,s1:Float,t1:Float )
		PutColored( m,x0,y0,s0,t0,vertexColor )
		PutColored( m,x1,y0,s1,t0,vertexColor )
		PutColored( m,x1,y1,s1,t1,vertexColor )
		PutColored( m,x0,y0,s0,t0,vertexColor )
		PutColored( m,x1,y1,s1,t1,vertexColor )
		PutColored( m,x0,y1,s0,t1,vertexColor )
	End

	Method PutImage:Void( m:Affine,x:Float,y:Float,width:Float,height:Float,image:Image,
			sourceX:Float,sourceY:Float,sourceWidth:Float,sourceHeight:Float )
		If Not image StopAtNullImage()
		Local s:=(image.x+sourceX)*image.pixelS,t:=(image.y+sourceY)*image.pixelT
		Begin( 4,image.material )
		PutRect( m,x,y,x+width,y+height,s,t,s+sourceWidth*image.pixelS,t+sourceHeight*image.pixelT )
	End

	' A rectangle whose corners are quarters of an ellipse.
	Method PutRounded:Void( x:Float,y:Float,width:Float,height:Float,xr:Float,yr:Float,material:Material )
		If width=0 Or height=0 Return
		Local stride:=ArcStride( Max( Abs( xr ),Abs( yr ) )*(Abs( matrix.ix )+Abs( matrix.iy )+Abs( matrix.jx )+Abs( matrix.jy )) )
		Local steps:=QUARTER_TURN/stride
		Begin( 3,material )
		For Local quarter:=0 Until 4
			Local centerX:=xr,centerY:=yr
			If quarter=0 Or quarter=3 centerX=width-xr
			If quarter<2 centerY=height-yr
			For Local i:=0 To steps
				Local angle:=quarter*QUARTER_TURN+i*stride
				Local across:=centerX+xr*SINES[angle+QUARTER_TURN],down:=centerY+yr*SINES[angle]
				Put( x+across,y+down,across/width,down/height )
			Next
		Next
		mesh.vertices.Triangulate( 4*(steps+1) )
	End

	' An empty array stands for one that was not given.
	Method PutPrimitives:Void( order:Int,count:Int,vertices:Float[],texcoords:Float[],colors:Int[],indices:Int[],
			material:Material )
		If order<1 Or count<1 Return
		Begin( order,material )
		For Local shape:=0 Until count
			For Local corner:=shape*order Until (shape+1)*order
				Local i:=corner,s:=0.0,t:=0.0,abgr:=vertexColor
				If indices i=indices[corner]
				If colors abgr=colors[i]
				If texcoords
					s=texcoords[2*i]
					t=texcoords[2*i+1]
				End
				PutColored( matrix,vertices[2*i],vertices[2*i+1],s,t,abgr )
			Next
			mesh.vertices.Triangulate( order )
		Next
	End

	Method PutFan:Void( m:Affine,vertices:Float[],material:Material,left:Float,top:Float,scaleX:Float,scaleY:Float )
		Local corners:=vertices.Length/2
		If corners<3 Return
		If Not material material=DefaultMaterial
		Local width:=Max( material.Width,1 )*scaleX,height:=Max( material.Height,1 )*scaleY
		Begin( 3,material )
		For Local i:=0 Until corners
			Local x:=vertices[2*i],y:=vertices[2*i+1]
			PutColored( m,x,y,(x-left)/width,(y-top)/height,vertexColor )
		Next
		mesh.vertices.Triangulate( corners )
	End
End

Private

Global NO_FLOATS:Float[],NO_INTS:Int[]

' The most steps in a quarter of an ellipse.
Const QUARTER_TURN:=64

' Five quarters, so that a cosine is the sine one quarter on.
Global SINES:=SineTable()

Function SineTable:Float[]()
	Local sines:=New Float[5*QUARTER_TURN+1]
	For Local i:=0 Until sines.Length
		sines[i]=Sin( 90.0*i/QUARTER_TURN )
	Next
	Return sines
End

' Half the steps make four times the error. These limits keep it near a tenth of a unit, since a projection may enlarge it.
Function ArcStride:Int( diameter:Float )
	If diameter<40 Return 8
	If diameter<160 Return 4
	If diameter<640 Return 2
	Return 1
End
