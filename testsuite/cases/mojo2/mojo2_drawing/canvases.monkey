Import shapes

Function Viewports:Void()
	Local window:=New Canvas
	For Local c:=Eachin [Blank( 640,480 ),window]
		'The window counts the rows that it reads from the bottom.
		Local top:=0,down:=1
		If c=window top=479;down=-1
		c.Clear
		c.SetViewport 100,50,200,100
		c.Clear 1,0,0
		Pixel "first pixel of the viewport",c,100,top+down*50,RED
		Pixel "above it",c,100,top+down*49,BLACK
		c.SetScissor 10,20,500,30
		c.SetProjection2d 0,2,0,2
		c.DrawRect 0,0,4,4
		Pixel "first pixel of the scissor",c,110,top+down*70,WHITE
		Pixel "below it",c,110,top+down*100,RED
		Pixel "the viewport still limits it",c,300,top+down*70,BLACK
		c.SetColorMask False,True,True,True
		c.Clear
		Pixel "colour mask",c,110,top+down*70,RED
	Next
	Holds "getters",window.Viewport[1]=50 And window.Scissor[3]=30 And window.ColorMask[1] And Not window.ColorMask[0]
	Local coords:Float[2]
	window.TransformCoords( [150.0,150],coords )
	Values "TransformCoords",coords,[.5,2]

	Local c:=Blank()
	c.SetProjectionMatrix( [1.0/16,0,0,0, 0,1.0/16,0,0, 0,0,1,0, -1,-1,0,1] )
	c.SetViewMatrix( [1.0,0,0,0, 0,1,0,0, 0,0,1,0, 10,0,0,1] )
	c.SetModelMatrix( [4.0,0,0,0, 0,4,0,0, 0,0,1,0, 0,0,0,1] )
	c.DrawRect 1,0,1,1
	Pixel "model, then view, then projection",c,35,7,WHITE
	Pixel "and no further",c,36,7,BLACK
	Values "the three matrices",[c.ProjectionMatrix[12],c.ViewMatrix[12],c.ModelMatrix[0]],[-1.0,10,4]
End

Function Targets:Void()
	Local sheet:=New Image( 32,32 ),part:=New Image( sheet,8,16,8,8 ),whole:=New Canvas( sheet ),c:=New Canvas( part )
	c.Clear 0,1,0
	c.DrawPoint 1,0
	Pixel "a part as target",c,1,0,WHITE
	Pixel "its place in the whole",whole,9,16,WHITE
	Pixel "the rest is untouched",whole,16,16,[0,0,0,0]
	Local data:=New DataBuffer( 24 )
	c.ReadPixels 1,0,1,2,data,4,16
	Holds "reading with offset and pitch",data.PeekInt( 4 )=-1 And data.PeekInt( 8 )=0 And data.PeekInt( 20 )=$ff00ff00
	part.WritePixels 7,7,1,1,data,4
	Pixel "writing to a part",whole,15,23,WHITE

	whole.SetColor 1,0,0
	whole.DrawRect 0,0,1,1
	c.SetRenderTarget sheet
	Pixel "another canvas's turn flushes the last",c,0,0,RED
	Holds "new target",c.RenderTarget=sheet And c.Width=32 And c.Viewport[2]=8
	c.DrawRect 0,0,1,1
	c.Discard
	CrashGraphics
	Pixel "Discard drops waiting drawing",whole,0,0,RED

	Local window:=New Canvas
	window.Clear
	sheet.Discard
	whole.Clear 1,1,1
	part.Discard
	whole.Clear 1,1,1
	Pixel "a discarded target is not the window",window,0,0,BLACK
End

Function Lists:Void()
	Local c:=Blank(),list:=New DrawList
	For Local i:=0 Until 30
		list.SetBlendMode BlendMode.Alpha+(i & 1)
		list.DrawRect i,0,1,1
	Next
	list.Compact
	list.DrawRect 40,0,1,1
	c.SetColor 1,0,0
	list.Render
	Pixel "Render uses the last canvas, without its colour",c,29,0,WHITE
	Pixel "a compacted list still grows",c,40,0,WHITE
	c.Translate 0,10
	c.SetAlpha .5
	c.RenderDrawList list
	Pixel "RenderDrawList takes matrix, colour and alpha",c,0,10,[128,0,0]
	list.Flush
	Holds "Flush empties",list.IsEmpty
	c.DrawRect 0,10,1,1
	c.Render
	Pixel "a canvas's Render keeps its list",c,0,20,[191,0,0]
End
