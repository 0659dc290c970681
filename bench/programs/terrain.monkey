' A texture generator written straight down Main: hills, blurring, erosion, shading and a histogram.

Global size:Int=256
Global heights:Int[size*size]
Global pixels:Int[size*size]

Function Main()
	Local checksum:=0,moved:=0
	Local histogram:Int[16]
	For Local picture:=1 To 100
		For Local i:=0 Until size*size
			heights[i]=0
		Next
		For Local hill:=1 To 300
			Local cx:Int=Rnd( size ),cy:Int=Rnd( size ),r:Int=4+Rnd( 28 )
			For Local y:=-r To r
				For Local x:=-r To r
					Local rise:=r*r-x*x-y*y
					If rise>0 And cx+x>=0 And cx+x<size And cy+y>=0 And cy+y<size
						heights[(cy+y)*size+cx+x]+=rise
					End
				Next
			Next
		Next
		For Local pass:=1 To 10
			For Local y:=1 Until size-1
				For Local x:=1 Until size-1
					Local at:=y*size+x
					heights[at]=(heights[at]+heights[at-1]+heights[at+1]+heights[at-size]+heights[at+size])/5
				Next
			Next
		Next
		For Local drop:=1 To 10000
			Local at:Int=size+Rnd( size*(size-2) )
			For Local fall:=1 To 20
				Local lowest:=at
				If heights[at-1]<heights[lowest] Then lowest=at-1
				If heights[at+1]<heights[lowest] Then lowest=at+1
				If heights[at-size]<heights[lowest] Then lowest=at-size
				If heights[at+size]<heights[lowest] Then lowest=at+size
				If lowest=at Or lowest<size Or lowest>=size*(size-1) Then Exit
				heights[at]-=1
				at=lowest
				moved+=1
			Next
		Next
		For Local y:=1 Until size
			For Local x:=1 Until size
				Local shade:=Clamp( 128+heights[y*size+x]-heights[(y-1)*size+x-1],0,255 )
				pixels[y*size+x]=shade Shl 16 | shade Shl 8 | shade
				histogram[shade/16]+=1
			Next
		Next
		For Local pixel:=Eachin pixels
			checksum=checksum*31+pixel
		Next
	Next
	Print "moved "+moved
	Print "grey "+histogram[8]
	Print "checksum "+checksum
End
