Strict
' Reduces pictures to a few colours by median cut, and dithers them with the result.
Const ROUNDS:=40

Global width:Int=160
Global height:Int=120
Global colourCount:Int=24
Global picture:Int[][]
Global swatches:Stack<Colour>
Global totalError:Int

Class Colour
	Field r:Float,g:Float,b:Float

	Method New( r:Float,g:Float,b:Float )
		Self.r=r;Self.g=g;Self.b=b
	End

	Function FromRGB:Colour( rgb:Int )
		Return New Colour( (rgb Shr 16) & 255,(rgb Shr 8) & 255,rgb & 255 )
	End

	Method RGB:Int() Property
		Return (Clamp( Int( r ),0,255 ) Shl 16) | (Clamp( Int( g ),0,255 ) Shl 8) | Clamp( Int( b ),0,255 )
	End

	Method Channel:Float( index:Int )
		If index=0 Then Return r
		If index=1 Then Return g
		Return b
	End

	Method Add:Void( c:Colour,weight:Float=1.0 )
		r+=c.r*weight
		g+=c.g*weight
		b+=c.b*weight
	End

	Method Distance:Float( c:Colour )
		Return (r-c.r)*(r-c.r)*0.3+(g-c.g)*(g-c.g)*0.59+(b-c.b)*(b-c.b)*0.11
	End
End

Class Bucket Extends List<Colour>
	Field axis:Int
	Field spread:Float

	Method Compare:Int( a:Colour,b:Colour )
		Return Int( a.Channel( axis )-b.Channel( axis ) )
	End

	Method Measure:Void()
		spread=-1
		For Local i:=0 To 2
			Local low:=255.0,high:=0.0
			For Local c:=Eachin Self
				low=Min( low,c.Channel( i ) )
				high=Max( high,c.Channel( i ) )
			Next
			If high-low>spread
				spread=high-low
				axis=i
			End
		Next
	End

	Method Halve:Bucket()
		Sort
		Local upper:=New Bucket
		Local half:=Count()/2
		For Local i:=1 To half
			upper.AddFirst RemoveLast()
		Next
		Measure
		upper.Measure
		Return upper
	End

	Method Average:Colour()
		Local sum:=New Colour( 0,0,0 )
		Local share:=1.0/Count()
		For Local c:=Eachin Self
			sum.Add c,share
		Next
		Return sum
	End
End

Function Paint:Void()
	Local base:=Colour.FromRGB( Rand( 256 )*$10101 & $7f3f7f )
	Local cx:=Rand( width ),cy:=Rand( height )
	picture=New Int[height][]
	For Local y:=0 Until height
		picture[y]=New Int[width]
		For Local x:=0 Until width
			Local c:=New Colour( x+Rand( 8 ),y*1.5,Sqrt( (x-cx)*(x-cx)+(y-cy)*(y-cy) ) )
			c.Add base,0.75
			picture[y][x]=c.RGB
		Next
	Next
End

Function ChooseColours:Void()
	Local counts:=New IntMap<Int>
	For Local row:=Eachin picture
		For Local rgb:=Eachin row
			counts.Set rgb & $fcfcfc,counts.Get( rgb & $fcfcfc )+1
		Next
	Next
	Local all:=New Bucket
	For Local node:=Eachin counts
		If node.Value>1 Then all.AddLast Colour.FromRGB( node.Key )
	Next
	all.Measure
	Local buckets:=New Stack<Bucket>
	buckets.Push all
	While buckets.Length<colourCount
		Local widest:=all
		For Local bucket:=Eachin buckets
			If bucket.spread>widest.spread Then widest=bucket
		Next
		buckets.Push widest.Halve()
	Wend
	swatches=New Stack<Colour>
	For Local bucket:=Eachin buckets
		swatches.Push bucket.Average()
	Next
End

Function Nearest:Int( c:Colour )
	Local best:=0,bestDistance:=c.Distance( swatches.Get( 0 ) )
	For Local i:=1 Until swatches.Length
		Local d:=c.Distance( swatches.Get( i ) )
		If d<bestDistance
			best=i
			bestDistance=d
		End
	Next
	Return best
End

Function Dither:Void()
	Local work:Colour[height][]
	For Local y:=0 Until height
		work[y]=New Colour[width]
		For Local x:=0 Until width
			work[y][x]=Colour.FromRGB( picture[y][x] )
		Next
	Next
	For Local y:=0 Until height
		For Local x:=0 Until width
			Local miss:=Colour.FromRGB( work[y][x].RGB )
			Local index:=Nearest( miss )
			totalError+=Int( Sqrt( miss.Distance( swatches.Get( index ) ) ) )
			miss.Add swatches.Get( index ),-1
			If x<width-1 Then work[y][x+1].Add miss,0.4375
			If y<height-1
				If x>0 Then work[y+1][x-1].Add miss,0.1875
				work[y+1][x].Add miss,0.3125
				If x<width-1 Then work[y+1][x+1].Add miss,0.0625
			End
			Mix index
		Next
	Next
End

Function Main:Int()
	For Local i:=1 To ROUNDS
		Paint
		ChooseColours
		Dither
	Next
	Print "first colour "+swatches.Get( 0 ).RGB
	Print "error "+totalError
	Print "checksum "+check
	Return 0
End

Global seed:Int=7741
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1664525+1013904223
	Return ((seed Shr 12) & $7ffff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
