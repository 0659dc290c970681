' A bot plays falling blocks by trying every turn and column.
Const W=10,H=20
Global shapes:Int[][]=[[0,0,1,0,2,0,3,0],[0,0,1,0,0,1,1,1],[0,0,1,0,2,0,1,1],[0,0,1,0,1,1,2,1],[1,0,2,0,0,1,1,1],[0,0,0,1,1,1,2,1],[2,0,0,1,1,1,2,1]]
Global well:Int[H][]

Function Turn:Int[]( s:Int[] )
	Local r:Int[8],top
	For Local i=0 Until 8 Step 2
		top=Max( top,s[i+1] )
	Next
	For Local i=0 Until 8 Step 2
		r[i]=top-s[i+1];r[i+1]=s[i]
	Next
	Return r
End

Function Fits?( s:Int[],x,y )
	For Local i=0 Until 8 Step 2
		If x+s[i]>=W Or y+s[i+1]>=H Or well[y+s[i+1]][x+s[i]] Return False
	Next
	Return True
End

Function Stamp( s:Int[],x,y,v )
	For Local i=0 Until 8 Step 2
		well[y+s[i+1]][x+s[i]]=v
	Next
End

Function Cost()
	Local total,last
	For Local x=0 Until W
		Local height=0
		For Local y=0 Until H
			If well[y][x]
				If height=0 height=H-y
			Else If height>0
				total+=8
			End
		Next
		total+=height
		If x>0 total+=Abs( height-last )
		last=height
	Next
	Return total
End

Function Reset()
	For Local y=0 Until H
		well[y]=New Int[W]
	Next
End

Function Main()
	Reset
	Local lines
	For Local piece=0 Until 70000
		Local s:=shapes[Rand( 7 )],best:Int[],bx=0,by=0,low=99999
		For Local r=0 Until 4
			For Local x=0 Until W
				If Not Fits( s,x,0 ) Continue
				Local y=0
				While Fits( s,x,y+1 )
					y+=1
				Wend
				Stamp s,x,y,1
				Local c=Cost()-y
				Stamp s,x,y,0
				If c<low Then low=c;best=s;bx=x;by=y
			Next
			s=Turn( s )
		Next
		If Not best Then Reset();Continue
		Stamp best,bx,by,1
		For Local y=0 Until H
			Local filled=0
			For Local v=Eachin well[y]
				filled+=v
			Next
			If filled<W Continue
			For Local k=y To 1 Step -1
				well[k]=well[k-1]
			Next
			well[0]=New Int[W]
			lines+=1
		Next
		Mix low
	Next
	Print lines+" "+check
End

Global seed:Int=20111
Global check:Int

Function Rand:Int( n:Int )
	seed=seed*1103515245+12345
	Return ((seed Shr 16) & $7fff) Mod n
End

Function Mix:Void( v:Int )
	check=check*31+v
End
