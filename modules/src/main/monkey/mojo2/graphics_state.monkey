' The colour, blend mode, font and matrix of a draw list. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_canvas
Friend mojo2.graphics_drawlist
Friend mojo2.graphics_shapes

Private
#If MONKEYC_DIALECT="cerberus"
#COLOR_USE_NORMALISED_COMPONENTS=True
Import mojo.color
#End
Import mojo2.graphics_font
Import mojo2.graphics_material
Import mojo2.graphics_shader
Public

' The ways of combining a premultiplied colour s, of alpha a, with the colour d that is there already.
Class BlendMode

	' In order: s; s+d(1-a); s+d; sd+d(1-a); sd.
	Const Opaque:=0,Alpha:=1,Additive:=2,Multiply:=3,Multiply2:=4

#If MONKEYC_DIALECT="cerberus"
	' In order: d, with the alpha replaced; sa+d(1-a), for colours that are not premultiplied; da, with the alpha replaced.
	Const Alpha2:=5,Opaque2:=6,AlphaStamp:=7
#End
End

' The base of DrawList that holds its state, which each drawing call captures. Nothing resets it between frames.
Class DrawListState

	' Sets the blend mode, which starts as BlendMode.Alpha.
	Method SetBlendMode:Void( blend:Int )
		Self.blend=blend
	End

	' How new drawing is mixed with what lies beneath it, as one of BlendMode's constants.
	Method BlendMode:Int() Property
		Return blend
	End

	' Sets the colour, and leaves the alpha.
	Method SetColor:Void( r:Float,g:Float,b:Float )
		SetColor( r,g,b,rgba[3] )
	End

	' Sets the colour and the alpha.
	Method SetColor:Void( r:Float,g:Float,b:Float,a:Float )
		rgba[0]=r
		rgba[1]=g
		rgba[2]=b
		SetAlpha( a )
	End

#If MONKEYC_DIALECT="cerberus"
	' Sets the colour from $RRGGBB, and leaves the alpha.
	Method SetColor:Void( hex:Int )
		SetColor( Fraction( hex Shr 16 ),Fraction( hex Shr 8 ),Fraction( hex ) )
	End

	' Sets the colour, and leaves the alpha.
	Method SetColor:Void( col:Color )
		SetColor( Fraction( col.r ),Fraction( col.g ),Fraction( col.b ) )
	End
#End

	' Sets the opacity of later drawing, from 0 for invisible to 1 for solid.
	Method SetAlpha:Void( a:Float )
		rgba[3]=a
		vertexColor=Packed( rgba[0],rgba[1],rgba[2],a )
	End

	' A new array of red, green, blue and alpha.
	Method Color:Float[]() Property
		Return rgba[..]
	End

	' Copies the colour, and the alpha too if there is room.
	Method GetColor:Void( color:Float[] )
		For Local i:=0 Until Min( color.Length,4 )
			color[i]=rgba[i]
		Next
	End

	' The opacity of later drawing, from 0 for invisible to 1 for solid.
	Method Alpha:Float() Property
		Return rgba[3]
	End

	' Sets the font. Null restores the standard one, whose glyphs are 8x14.
	Method SetFont:Void( font:Font )
		chosenFont=font
	End

	' The font that DrawText uses.
	Method Font:Font() Property
		If chosenFont Return chosenFont
		Return StandardFont()
	End

	' Sets the material of shapes that name none. Null restores plain, unlit white.
	Method SetDefaultMaterial:Void( material:Material )
		defaultMaterial=material
	End

	' The material of shapes that name none.
	Method DefaultMaterial:Material() Property
		If Not defaultMaterial defaultMaterial=Shader.FastShader().DefaultMaterial
		Return defaultMaterial
	End

	' Sets the matrix to the identity.
	Method ResetMatrix:Void()
		SetMatrix( 1,0,0,1,0,0 )
	End

	' Sets the matrix, which sends x,y to x*ix+y*jx+tx,x*iy+y*jy+ty.
	Method SetMatrix:Void( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )
		matrix.Set( ix,iy,jx,jy,tx,ty )
	End

	' Copies the six elements of the matrix.
	Method GetMatrix:Void( matrix:Float[] )
		Self.matrix.Store( matrix,0 )
	End

	' Multiplies the matrix by another, which acts on shapes first.
	Method Transform:Void( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )
		matrix.Transform( ix,iy,jx,jy,tx,ty )
	End

	' Moves the origin of later drawing by tx,ty.
	Method Translate:Void( tx:Float,ty:Float )
		matrix.Place( tx,ty,0,1,1 )
	End

	' Rotates anticlockwise, in degrees.
	Method Rotate:Void( rz:Float )
		matrix.Place( 0,0,rz,1,1 )
	End

	' Stretches later drawing about the origin, by sx across and sy down. A negative factor mirrors it.
	Method Scale:Void( sx:Float,sy:Float )
		matrix.Place( 0,0,0,sx,sy )
	End

	' Moves the origin by tx,ty, and then turns later drawing about it by rz degrees.
	Method TranslateRotate:Void( tx:Float,ty:Float,rz:Float )
		matrix.Place( tx,ty,rz,1,1 )
	End

	' Turns later drawing about the origin by rz degrees, and stretches it by sx and sy.
	Method RotateScale:Void( rz:Float,sx:Float,sy:Float )
		matrix.Place( 0,0,rz,sx,sy )
	End

	' Moves the origin by tx,ty, and then stretches later drawing about it by sx and sy.
	Method TranslateScale:Void( tx:Float,ty:Float,sx:Float,sy:Float )
		matrix.Place( tx,ty,0,sx,sy )
	End

	' Translate, then Rotate, then Scale.
	Method TranslateRotateScale:Void( tx:Float,ty:Float,rz:Float,sx:Float,sy:Float )
		matrix.Place( tx,ty,rz,sx,sy )
	End

	' Saves the matrix. The stack is a ring: when it is full, the oldest entry is lost.
	Method PushMatrix:Void()
		matrix.Store( saved,savedTop )
		savedTop=(savedTop+6) Mod saved.Length
	End

	' Restores the matrix that was saved last.
	Method PopMatrix:Void()
		savedTop=(savedTop+saved.Length-6) Mod saved.Length
		matrix.Fetch( saved,savedTop )
	End

	' Sets how many matrices can be saved, which starts as 64, and forgets those that are.
	Method SetMatrixStackCapacity:Void( capacity:Int )
		saved=New Float[6*Max( capacity,1 )]
		savedTop=0
	End

	' How many matrices can be saved.
	Method MatrixStackCapacity:Int() Property
		Return saved.Length/6
	End

	Private

	Field blend:=ALPHA_BLEND
	Field rgba:=[1.0,1.0,1.0,1.0],vertexColor:=$ffffffff
	Field chosenFont:Font
	Field defaultMaterial:Material
	Field matrix:=New Affine
	Field saved:=New Float[6*64],savedTop:Int

	' Reused by the calls that take a position, an angle and a scale, so that they leave the stack alone.
	Field placement:=New Affine

	Method Placed:Affine( tx:Float,ty:Float,rz:Float,sx:Float,sy:Float )
		placement.Set( matrix.ix,matrix.iy,matrix.jx,matrix.jy,matrix.tx,matrix.ty )
		placement.Place( tx,ty,rz,sx,sy )
		Return placement
	End
End

Private

' Inside DrawListState the name BlendMode is the property.
Const ALPHA_BLEND:=BlendMode.Alpha

Class Affine
	Field ix:=1.0,iy:=0.0,jx:=0.0,jy:=1.0,tx:=0.0,ty:=0.0

	Method Set:Void( ix:Float,iy:Float,jx:Float,jy:Float,tx:Float,ty:Float )
		Self.ix=ix
		Self.iy=iy
		Self.jx=jx
		Self.jy=jy
		Self.tx=tx
		Self.ty=ty
	End

	Method X:Float( x:Float,y:Float )
		Return x*ix+y*jx+tx
	End

	Method Y:Float( x:Float,y:Float )
		Return x*iy+y*jy+ty
	End

	Method Transform:Void( a:Float,b:Float,c:Float,d:Float,x:Float,y:Float )
		Set( a*ix+b*jx,a*iy+b*jy,c*ix+d*jx,c*iy+d*jy,X( x,y ),Y( x,y ) )
	End

	Method Place:Void( x:Float,y:Float,degrees:Float,sx:Float,sy:Float )
		If degrees=0
			Transform( sx,0,0,sy,x,y )
		Else
			Local sine:=Sin( degrees ),cosine:=Cos( degrees )
			Transform( cosine*sx,-sine*sx,sine*sy,cosine*sy,x,y )
		End
	End

	Method Store:Void( values:Float[],at:Int )
		values[at]=ix
		values[at+1]=iy
		values[at+2]=jx
		values[at+3]=jy
		values[at+4]=tx
		values[at+5]=ty
	End

	Method Fetch:Void( values:Float[],at:Int )
		Set( values[at],values[at+1],values[at+2],values[at+3],values[at+4],values[at+5] )
	End
End

' The premultiplied $AABBGGRR of a vertex. Channels stop at 1, but negative ones wrap, as programs that draw normal maps
' expect.
Function Packed:Int( r:Float,g:Float,b:Float,a:Float )
	Local scale:=Clamp( a,0.0,1.0 )*255
	Return Channel( 1,scale ) Shl 24 | Channel( b,scale ) Shl 16 | Channel( g,scale ) Shl 8 | Channel( r,scale )
End

Function Channel:Int( value:Float,scale:Float )
	Return Int( Floor( Min( value,1.0 )*scale+.5 ) ) & 255
End

' A Color holds bytes or fractions, as a config variable says.
Function Fraction:Float( lowByte:Int )
	Return (lowByte & 255)/255.0
End

Function Fraction:Float( fraction:Float )
	Return fraction
End
