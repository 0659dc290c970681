' Bitmap fonts. Programs import mojo2 or mojo2.graphics.
Strict

Friend mojo2.graphics_drawlist
Friend mojo2.graphics_state

Private
#If MONKEYC_DIALECT="cerberus"
Import mojo.fontfile
#End
Import mojo2.graphics_image
Import mojo2.graphics_texture
Public

' One character of a font.
Class Glyph

	' Its rectangle in its image.
	Field x:Int,y:Int,width:Int,height:Int

#If MONKEYC_DIALECT="cerberus"
	' The character's code, and the number of the font's image that holds it.
	Field id:Int,page:Int

	' Where it is drawn, from the pen, and how far it moves the pen.
	Field xoff:Int,yoff:Int,advance:Int

	' A glyph with these fields.
	Method New( page:Int,id:Int,x:Int,y:Int,width:Int,height:Int,advance:Int )
		Self.page=page
		Self.id=id
		Self.advance=advance
		SetRectangle( x,y,width,height )
	End
#Else
	' The image that holds it, the character's code, and how far it moves the pen.
	Field image:Image,char:Int,advance:Float

	' A glyph with these fields.
	Method New( image:Image,char:Int,x:Int,y:Int,width:Int,height:Int,advance:Float )
		Self.image=image
		Self.char=char
		Self.advance=advance
		SetRectangle( x,y,width,height )
	End

	Private

	Const xoff:=0,yoff:=0
#End

	Private

	Method SetRectangle:Void( x:Int,y:Int,width:Int,height:Int )
		Self.x=x
		Self.y=y
		Self.width=width
		Self.height=height
	End
End

' Glyphs for some characters. Any other character takes no space.
Class Font

#If MONKEYC_DIALECT="cerberus"
	' A font whose glyphs, by character code, lie on the pages.
	Method New( pages:Image[],pageCount:Int,chars:IntMap<Glyph>,firstChar:Int,height:Float )
		Self.pages=pages
		Self.height=height
		For Local code:=Eachin chars.Keys()
			If code<0 Or code>$ffff Continue
			If code>=glyphs.Length glyphs=glyphs.Resize( code*2+1 )
			glyphs[code]=chars.Get( code )
		Next
	End

	' Loads a BMFont description and its images, or gives Null.
	Function Load:Font( path:String,flags:Int=Image.Filter )
		Local file:=FontFile.Load( path )
		If Not file Return Null
		Local pages:=New Image[file.pages.Length],chars:=New IntMap<Glyph>
		For Local i:=0 Until pages.Length
			pages[i]=Image.Load( file.pages[i],0,0,flags )
			If Not pages[i] Return Null
		Next
		For Local char:=Eachin file.chars
			Local glyph:=New Glyph( char.page,char.id,char.x,char.y,char.width,char.height,char.advance )
			glyph.xoff=char.xoff
			glyph.yoff=char.yoff
			chars.Set( char.id,glyph )
		Next
		Return New Font( pages,pages.Length,chars,0,file.lineHeight )
	End

	' The height of a line, whatever the text.
	Method TextHeight:Float( text:String="" )
		Return height
	End
#Else
	' A font whose glyphs stand for consecutive characters.
	Method New( glyphs:Glyph[],firstChar:Int,height:Float )
		Self.glyphs=glyphs
		Self.firstChar=firstChar
		Self.height=height
	End

	' The height of a line, whatever the text.
	Method TextHeight:Float( text:String )
		Return height
	End
#End

	' Loads a horizontal strip of equal glyphs, each with a border of one pixel if padded. Failure gives Null.
	Function Load:Font( path:String,firstChar:Int,numChars:Int,padded:Bool )
		Local sheet:=Image.Load( path ),border:Int=padded
		If Not sheet Or numChars<1 Return Null
		Local width:=sheet.Width/numChars,height:=sheet.Height
		Return FromGrid( sheet,width,height,border,border,width-2*border,height-2*border,firstChar,numChars )
	End

	' Loads a grid of cells, row by row, with a glyph at the same place in each. Failure gives Null.
	Function Load:Font( path:String,cellWidth:Int,cellHeight:Int,glyphX:Int,glyphY:Int,glyphWidth:Int,glyphHeight:Int,
			firstChar:Int,numChars:Int )
		Local sheet:=Image.Load( path )
		If Not sheet Or numChars<1 Return Null
		Return FromGrid( sheet,cellWidth,cellHeight,glyphX,glyphY,glyphWidth,glyphHeight,firstChar,numChars )
	End

	' The glyph of a character, or Null.
	Method GetGlyph:Glyph( char:Int )
		If char>=firstChar And char-firstChar<glyphs.Length Return glyphs[char-firstChar]
		Return Null
	End

	' How far the text moves the pen.
	Method TextWidth:Float( text:String )
		Local width:=0.0
		For Local i:=0 Until text.Length
			Local glyph:=GetGlyph( text[i] )
			If glyph width+=glyph.advance
		Next
		Return width
	End

	Private

	Global standard:Font

	Field glyphs:Glyph[],firstChar:Int,height:Float
	Field pages:Image[]

	Function FromGrid:Font( sheet:Image,cellWidth:Int,cellHeight:Int,x:Int,y:Int,width:Int,height:Int,first:Int,count:Int )
		If cellWidth<1 Or cellWidth>sheet.Width Return Null
		Local font:=New Font,columns:=sheet.Width/cellWidth
		font.pages=[sheet]
		font.glyphs=New Glyph[count]
		font.firstChar=first
		font.height=height
		For Local i:=0 Until count
			Local left:=(i Mod columns)*cellWidth+x,top:=(i/columns)*cellHeight+y
#If MONKEYC_DIALECT="cerberus"
			font.glyphs[i]=New Glyph( 0,first+i,left,top,width,height,width )
#Else
			font.glyphs[i]=New Glyph( sheet,first+i,left,top,width,height,width )
#End
		Next
		Return font
	End

	Method SheetOf:Image( glyph:Glyph )
#If MONKEYC_DIALECT="cerberus"
		Return pages[glyph.page]
#Else
		Return glyph.image
#End
	End
End

Private

' Programs lay text out for glyphs of 8x14. The border keeps neighbours from bleeding in when they are filtered.
Function StandardFont:Font()
	If Font.standard Return Font.standard
	Local texture:=Texture.FromBitmap( StandardGlyphs( 10,16,1,1 ),4,Image.TextureFlags( Image.Filter ) )
	Font.standard=Font.FromGrid( New Image( UnlitMaterial( texture ) ),10,16,1,1,8,14,32,224 )
	For Local control:=128 Until 160
		Font.standard.glyphs[control-32]=Null
	Next
	Return Font.standard
End

Extern Private

Function StandardGlyphs:Bitmap( cellWidth:Int,cellHeight:Int,left:Int,top:Int )="org.monkeyc.lib.mojo.DefaultFont.bitmap"
