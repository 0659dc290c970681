' Draw lists. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_canvas

Private
Import mojo2.graphics_canvas
Import mojo2.graphics_font
Import mojo2.graphics_image
Import mojo2.graphics_mesh
Import mojo2.graphics_shapes
Import mojo2.graphics_state
Public

' A recording of drawing, which a canvas can play any number of times. Calls in a row that share a material and a blend
' mode are drawn as one.
Class DrawList Extends DrawListShapes

	' Whether nothing has been drawn since the last Reset.
	Method IsEmpty:Bool() Property
		Return mesh.IsEmpty()
	End

	' Forgets all drawing and shadow casters, but keeps the state, and the memory for reuse.
	Method Reset:Void()
		mesh.Clear()
		edges.Clear()
	End

	' Frees the memory that the present recording does not need.
	Method Compact:Void()
		mesh.Compact()
		edges=New Stack<Float>( edges.ToArray() )
	End

	' Plays the list on the canvas that drew last, without that canvas's matrix and colour.
	Method Render:Void()
		If Canvas.current Canvas.current.PlayPlain( Self )
	End

	' Draws what has been recorded, and then forgets it.
	Method Flush:Void()
		Render()
		Reset()
	End

	' Draws an image with its handle at the origin, and adds its shadow caster.
	Method DrawImage:Void( image:Image )
		PutWhole( matrix,image )
	End

	' Draws an image with its handle at tx,ty.
	Method DrawImage:Void( image:Image,tx:Float,ty:Float )
		PutWhole( Placed( tx,ty,0,1,1 ),image )
	End

	' Draws an image turned about its handle.
	Method DrawImage:Void( image:Image,tx:Float,ty:Float,rz:Float )
		PutWhole( Placed( tx,ty,rz,1,1 ),image )
	End

	' Draws an image turned and scaled about its handle.
	Method DrawImage:Void( image:Image,tx:Float,ty:Float,rz:Float,sx:Float,sy:Float )
		PutWhole( Placed( tx,ty,rz,sx,sy ),image )
	End

	' Draws one line of text. The handle is the point of the text, in fractions of its size, that lies at x,y.
	Method DrawText:Void( text:String,x:Float,y:Float,xhandle:Float=0,yhandle:Float=0 )
		PutText( text,x,y-yhandle*Self.Font.height,xhandle,-FAR,-FAR,FAR,FAR )
	End

#If MONKEYC_DIALECT="cerberus"
	' Draws lines of text, each aligned by xhandle.
	Method DrawText:Void( textLines:String[],x:Float,y:Float,xhandle:Float=0,yhandle:Float=0 )
		PutLines( textLines,x,y,xhandle,yhandle,-FAR,-FAR,FAR,FAR )
	End

	' Draws lines of text as one block, placed by the handle, and cut to the box whose top left corner is x,y.
	Method DrawTextBox:Void( textLines:String[],x:Float,y:Float,width:Float,height:Float,xhandle:Float=0,yhandle:Float=0 )
		Local widest:=0.0
		For Local line:=Eachin textLines
			widest=Max( widest,Self.Font.TextWidth( line ) )
		Next
		PutLines( textLines,x-xhandle*widest,y,0,yhandle,x,y,x+width,y+height )
	End

	' Draws a part of an image, turned and scaled about its top left corner, which is at tx,ty.
	Method DrawImageRect:Void( image:Image,tx:Float,ty:Float,sourceX:Int,sourceY:Int,sourceWidth:Int,sourceHeight:Int,
			rz:Float=0,sx:Float=1,sy:Float=1 )
		PutImage( Placed( tx,ty,rz,sx,sy ),0,0,sourceWidth,sourceHeight,image,sourceX,sourceY,sourceWidth,sourceHeight )
	End

	' Draws an image scaled, but with a border of patchSize pixels that keeps its thickness.
	Method DrawImage9P:Void( image:Image,tx:Float,ty:Float,patchSize:Int,rz:Float,scaleX:Float,scaleY:Float )
		Local m:=Placed( tx,ty,rz,Sgn( scaleX ),Sgn( scaleY ) )
		If Not image StopAtNullImage()
		Local width:=image.width*Abs( scaleX ),height:=image.height*Abs( scaleY )
		For Local row:=0 Until 3
			Local top:=Cut( row,height,patchSize ),bottom:=Cut( row+1,height,patchSize )
			Local sourceTop:=Cut( row,image.height,patchSize ),sourceBottom:=Cut( row+1,image.height,patchSize )
			For Local column:=0 Until 3
				Local left:=Cut( column,width,patchSize ),right:=Cut( column+1,width,patchSize )
				Local sourceLeft:=Cut( column,image.width,patchSize ),sourceRight:=Cut( column+1,image.width,patchSize )
				PutImage( m,left-image.handleX*width,top-image.handleY*height,right-left,bottom-top,
					image,sourceLeft,sourceTop,sourceRight-sourceLeft,sourceBottom-sourceTop )
			Next
		Next
	End
#End

	' Adds a shadow caster under the current matrix.
	Method AddShadowCaster:Void( caster:ShadowCaster )
		PutCaster( matrix,caster )
	End

	' Adds a shadow caster at tx,ty.
	Method AddShadowCaster:Void( caster:ShadowCaster,tx:Float,ty:Float )
		PutCaster( Placed( tx,ty,0,1,1 ),caster )
	End

	' Adds a turned shadow caster.
	Method AddShadowCaster:Void( caster:ShadowCaster,tx:Float,ty:Float,rz:Float )
		PutCaster( Placed( tx,ty,rz,1,1 ),caster )
	End

	' Adds a turned and scaled shadow caster.
	Method AddShadowCaster:Void( caster:ShadowCaster,tx:Float,ty:Float,rz:Float,sx:Float,sy:Float )
		PutCaster( Placed( tx,ty,rz,sx,sy ),caster )
	End

	' Fills what an edge hides from a light at lx,ly, with the default material. An edge casts a shadow only if the light
	' is on its right, going from x0,y0 to x1,y1; the result says whether it did.
	Method DrawShadow:Bool( lx:Float,ly:Float,x0:Float,y0:Float,x1:Float,y1:Float )
		Local ax:=x0-lx,ay:=y0-ly,bx:=x1-lx,by:=y1-ly
		If ax*by-ay*bx<=0 Return False
		Begin( 3,Null )
		Put( x0,y0,0,0 )
		PutFar( x0,y0,ax,ay )
		' The ray that halves the angle keeps the far side far away, even when the light nearly touches the edge.
		Local a:=Sqrt( ax*ax+ay*ay ),b:=Sqrt( bx*bx+by*by )
		PutFar( (x0+x1)/2,(y0+y1)/2,by/b-ay/a,ax/a-bx/b )
		PutFar( x1,y1,bx,by )
		Put( x1,y1,0,0 )
		mesh.vertices.Triangulate( 5 )
		Return True
	End

	' Draws the shadows that the casters of a list throw from a light at x0,y0.
	Method DrawShadows:Void( x0:Float,y0:Float,drawList:DrawList )
		Local ends:=drawList.edges
		For Local i:=0 Until ends.Length Step 4
			DrawShadow( x0,y0,ends.Get( i ),ends.Get( i+1 ),ends.Get( i+2 ),ends.Get( i+3 ) )
		Next
	End

	Private

	' The x,y of both ends of each edge of each caster, with the matrix applied.
	Field edges:=New Stack<Float>

	Method PutWhole:Void( m:Affine,image:Image )
		If Not image StopAtNullImage()
		PutImage( m,image.X0,image.Y0,image.width,image.height,image,0,0,image.width,image.height )
		If image.caster PutCaster( m,image.caster )
	End

	Method PutCaster:Void( m:Affine,caster:ShadowCaster )
		Local outline:=caster.outline,corners:=outline.Length/2,count:=corners
		If caster.type<>0 count-=1
		' A mirroring matrix would turn the outline inside out.
		Local mirrored:Int=(m.ix*m.jy<m.iy*m.jx)
		For Local edge:=0 Until count
			For Local side:=0 To 1
				Local at:=2*((edge+(side ~ mirrored)) Mod corners)
				edges.Push( m.X( outline[at],outline[at+1] ) )
				edges.Push( m.Y( outline[at],outline[at+1] ) )
			Next
		Next
	End

	Method PutFar:Void( x:Float,y:Float,dx:Float,dy:Float )
		Local scale:=SHADOW_LENGTH/Max( Sqrt( dx*dx+dy*dy ),1e-12 )
		Put( x+dx*scale,y+dy*scale,0,0 )
	End

	Method PutLines:Void( lines:String[],x:Float,y:Float,xhandle:Float,yhandle:Float,
			left:Float,top:Float,right:Float,bottom:Float )
		For Local i:=0 Until lines.Length
			PutText( lines[i],x,y+(i-yhandle*lines.Length)*Self.Font.height,xhandle,left,top,right,bottom )
		Next
	End

	' Draws what lies inside a box of one line.
	Method PutText:Void( text:String,x:Float,y:Float,xhandle:Float,left:Float,top:Float,right:Float,bottom:Float )
		Local font:=Self.Font
		If xhandle x-=xhandle*font.TextWidth( text )
		For Local i:=0 Until text.Length
			Local glyph:=font.GetGlyph( text[i] )
			If Not glyph Continue
			Local glyphX:=x+glyph.xoff,glyphY:=y+glyph.yoff
			Local x0:=Max( glyphX,left ),width:=Min( glyphX+glyph.width,right )-x0
			Local y0:=Max( glyphY,top ),height:=Min( glyphY+glyph.height,bottom )-y0
			If width>0 And height>0
				PutImage( matrix,x0,y0,width,height,font.SheetOf( glyph ),glyph.x+(x0-glyphX),glyph.y+(y0-glyphY),width,height )
			End
			x+=glyph.advance
		Next
	End
End

Private

Const FAR:=1e30

' Longer than any window is wide, and short enough for edges to stay exact when the driver clips them.
Const SHADOW_LENGTH:=8192.0

' The four places at which a nine-patch is cut along one side.
Function Cut:Float( index:Int,size:Float,border:Float )
	Select index
	Case 0 Return 0
	Case 1 Return Min( border,size/2 )
	Case 2 Return Max( size-border,size/2 )
	End
	Return size
End
