' Walkers on a tile map, moved pixel by pixel, with the sizes of things in Globals and Fields.

Global tilewidth:Int,tileheight:Int
Global world:World

Class World
	Field columns:Int,rows:Int
	Field tiles:Int[][]

	Method New( columns:Int,rows:Int )
		Self.columns=columns
		Self.rows=rows
		tiles=New Int[rows][]
		For Local y:=0 Until rows
			tiles[y]=New Int[columns]
			For Local x:=0 Until columns
				If x=0 Or y=0 Or x=columns-1 Or y=rows-1 Or Rnd( 10 )<1 Then tiles[y][x]=1
			Next
		Next
	End

	Method Collides:Bool( x:Int,y:Int,w:Int,h:Int )
		For Local ty:=y/tileheight To (y+h-1)/tileheight
			For Local tx:=x/tilewidth To (x+w-1)/tilewidth
				If tx>=0 And tx<columns And ty>=0 And ty<rows And tiles[ty][tx]=1 Then Return True
			Next
		Next
		Return False
	End
End

Class Walker
	Field x:Int,y:Int
	Field w:Int=12,h:Int=14
	Field direction:Int=1,fall:Float
	Field jumps:Int

	Method Update()
		For Local i:=1 To 2
			If world.Collides( x+direction,y,w,h ) Then direction=-direction Else x+=direction
		Next
		fall=Min( fall+0.25,6.0 )
		For Local i:=0 Until Int( Abs( fall ) )
			If world.Collides( x,y+Sgn( fall ),w,h )
				If fall>0 And Rnd( 10 )<1
					fall=-6
					jumps+=1
				Else
					fall=0
				End
				Exit
			End
			y+=Sgn( fall )
		Next
	End
End

Function Main()
	tilewidth=24
	tileheight=20
	world=New World( 100,40 )
	Local walkers:=New List<Walker>
	While walkers.Count()<500
		Local walker:=New Walker
		walker.x=Rnd( world.columns*tilewidth )
		walker.y=Rnd( world.rows*tileheight )
		If Not world.Collides( walker.x,walker.y,walker.w,walker.h ) Then walkers.AddLast walker
	Wend
	For Local frame:=1 To 25000
		For Local walker:=Eachin walkers
			walker.Update
		Next
	Next
	Local sum:=0,jumps:=0
	For Local walker:=Eachin walkers
		sum+=walker.x+walker.y
		jumps+=walker.jumps
	Next
	Print "sum "+sum
	Print "jumps "+jumps
End
