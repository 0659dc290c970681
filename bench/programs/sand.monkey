' Falling sand, water and fire on a grid whose size is kept in globals.
Const AIR=0,WALL=1,SAND=2,WATER=3,FIRE=4
Global mapwidth:Int=240
Global mapheight:Int=180
Global map:Int[mapwidth][]

Function GetCell:Int(x:Int,y:Int)
	If x<0 Or y<0 Or x>=mapwidth Or y>=mapheight Then Return WALL
	Return map[x][y]
End

Function TryMove:Bool(x:Int,y:Int,dx:Int,dy:Int)
	Local there:=GetCell(x+dx,y+dy)
	If there=AIR Or (there=WATER And map[x][y]=SAND)
		map[x+dx][y+dy]=map[x][y]
		map[x][y]=there
		Return True
	End If
	Return False
End

Function UpdateMap()
	For Local y=mapheight-1 To 0 Step -1
		For Local x=0 Until mapwidth
			Select map[x][y]
			Case SAND,WATER
				Local side:Int=1
				If Rnd(2)<1 Then side=-1
				If TryMove(x,y,0,1)=False
					If TryMove(x,y,side,1)=False And map[x][y]=WATER Then TryMove(x,y,side,0)
				End If
			Case FIRE
				For Local y1=-1 To 1
					For Local x1=-1 To 1
						If GetCell(x+x1,y+y1)=WATER Then map[x+x1][y+y1]=AIR
					Next
				Next
				If Rnd(100)<4 Then map[x][y]=AIR
			End Select
		Next
	Next
End

Function Main()
	For Local x=0 Until mapwidth
		map[x]=New Int[mapheight]
	Next
	For Local i=0 Until 40
		Local x:Int=Rnd(mapwidth-20)
		Local y:Int=Rnd(mapheight)
		For Local j=0 Until 20
			map[x+j][y]=WALL
		Next
	Next
	Local sum=0
	For Local frame=0 Until 2500
		For Local i=0 Until 12
			map[Int(Rnd(mapwidth))][0]=SAND+i Mod 2
		Next
		map[Int(Rnd(mapwidth))][mapheight-1]=FIRE
		UpdateMap()
		For Local y=0 Until mapheight
			For Local x=0 Until mapwidth
				If map[x][y]<>AIR Then sum+=map[x][y]*x+y
			Next
		Next
	Next
	Print "checksum "+sum
End
