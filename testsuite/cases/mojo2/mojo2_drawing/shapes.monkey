Import probe

Global RED:=[255,0,0],GREEN:=[0,255,0],BLUE:=[0,0,255],WHITE:=[255,255,255],BLACK:=[0,0,0]

Function Quarters:Image()
	Return Image.Load( "quarters.png",0,0,0 )
End

Function Outlines:Void()
	Local c:=Blank()
	c.DrawPoint 3,4
	Pixel "point",c,3,4,WHITE
	Pixel "beside the point",c,4,4,BLACK
	c.DrawLine 0,10,20,10
	Pixel "line",c,10,10,WHITE
	Pixel "above the line",c,10,9,BLACK
	c.SetLineWidth 3
	c.DrawLine 0,20,20,20
	Pixel "wide line",c,10,19,WHITE
	Values "line width",[c.LineWidth],[3.0]
	c.DrawRect 30,0,10,10
	Pixel "last pixel of a rectangle",c,39,9,WHITE
	Pixel "past it",c,40,9,BLACK
	c.DrawQuad 50,0,60,10,50,20,40,10
	Pixel "second half of a quad",c,44,10,WHITE
	c.DrawPoly( [0.0,30,10,30,20,40,10,50,0,50] )
	Pixel "last triangle of a polygon",c,1,48,WHITE
	Pixel "outside it",c,18,31,BLACK

	c.Clear
	c.DrawOval 0,0,40,20
	Pixel "end of an oval",c,38,10,WHITE
	Pixel "corner of its box",c,2,2,BLACK
	c.DrawEllipse 50,30,5,20
	Pixel "top of an ellipse",c,50,12,WHITE
	Pixel "beside it",c,43,30,BLACK
	c.DrawCircle 20,44,16,Quarters().Material
	Pixel "textured circle",c,26,38,GREEN

	c.Clear
	c.DrawTriangle 0,0,30,0,0,30,Quarters().Material,0,0,1,0,0,1
	Pixel "textured triangle",c,2,20,BLUE
	c.DrawRect 40,0,10,10,Quarters().Material,.5,0,1,.5
	Pixel "rectangle with texture coordinates",c,42,8,GREEN
	c.DrawGradientRect 0,32,64,8,1,0,0,1,0,0,1,1,0
	Pixel "gradient across",c,15,35,[193,0,62]
	c.DrawGradientRect 0,40,64,20,0,0,0,1,0,1,0,1,1
	Pixel "gradient down",c,15,55,[0,198,0]
End

Function Primitives:Void()
	Local c:=Blank(),squares:=[0.0,0,8,0,8,8,0,8, 20,0,28,0,28,8,20,8]
	Local coords:=[.9,.1,.9,.1,.9,.1,.9,.1, .1,.9,.1,.9,.1,.9,.1,.9]
	c.DrawPrimitives 4,2,squares
	Pixel "second of two quads",c,21,6,WHITE
	Pixel "between them",c,14,4,BLACK
	c.DrawPrimitives 4,2,squares,coords,Quarters().Material
	Pixel "textured primitives",c,21,6,BLUE
	c.Clear
	c.DrawIndexedPrimitives 3,1,squares,[4,5,7]
	Pixel "indexed triangle",c,21,1,WHITE
	Pixel "unlisted vertices",c,1,1,BLACK
	c.DrawIndexedPrimitives 4,1,squares,coords,[4,5,6,7],Quarters().Material
	Pixel "indexed texture coordinates",c,27,7,BLUE
	c.DrawPrimitives 1,1,[40.5,40.5]
	c.DrawPrimitives 2,1,[0,50.5,9,50.5]
	Pixel "order 1",c,40,40,WHITE
	Pixel "order 2",c,4,50,WHITE
End

Function Blended:Void( label:String,mode:Int,expected:Int[] )
	Local c:=Blank( 1,1 )
	c.Clear .5,.5,.5
	c.SetBlendMode mode
	c.SetColor 1,.5,0,.5
	c.DrawRect 0,0,1,1
	Pixel label+" "+c.BlendMode,c,0,0,expected
End

Function Blending:Void()
	Blended "opaque",BlendMode.Opaque,[128,64,0,128]
	Blended "alpha",BlendMode.Alpha,[191,128,64,255]
	Blended "additive",BlendMode.Additive,[255,191,128]
	Blended "multiply",BlendMode.Multiply,[128,96,64]
	Blended "multiply2",BlendMode.Multiply2,[64,32,0]
	Local c:=Blank(),three:Float[3]
	c.SetAlpha .25
	c.SetColor .1,.2,.3
	c.GetColor three
	Values "SetColor leaves the alpha",c.Color,[.1,.2,.3,c.Alpha]
	Values "GetColor fills what there is",three,[.1,.2,.3]
	c.SetColor 255,2,0,3
	c.DrawRect 0,0,1,1
	Pixel "colours stop at 1",c,0,0,[255,255,0]
End

Function Matrix:Void( label:String,list:DrawList,expected:Float[] )
	Local found:Float[6]
	list.GetMatrix found
	Values label,found,expected
	list.ResetMatrix
End

Function Matrices:Void()
	Local list:=New DrawList
	list.Translate 5,6;list.Rotate 90;list.Scale 2,3
	Matrix "one by one",list,[0.0,-2,3,0,5,6]
	list.TranslateRotateScale 5,6,90,2,3
	Matrix "all at once",list,[0.0,-2,3,0,5,6]
	list.TranslateRotate 5,6,180;list.RotateScale 90,2,3
	Matrix "in pairs",list,[0.0,2,-3,0,5,6]
	list.TranslateScale 1,1,2,2;list.Transform 1,2,3,4,5,6
	Matrix "Transform",list,[2.0,4,6,8,11,13]
	Holds "64 matrices at first",list.MatrixStackCapacity()=64
	list.SetMatrixStackCapacity 2
	For Local i:=1 To 5
		list.SetMatrix i,0,0,1,0,0
		list.PushMatrix
	Next
	list.PopMatrix;list.PopMatrix
	Matrix "a full stack keeps the newest",list,[4.0,0,0,1,0,0]
End
