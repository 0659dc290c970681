' Writes a game's state as lines of text and reads it back: += in functions, Split, Trim and small StringMaps.

Class Item
	Field name$,count,x,y,weight#

	Method Save$()
		Local line$="name = "+name
		line+="; count = "+Pad( count,4 )
		line+="; at = "+x+","+y
		line+="; weight = "+weight
		Return line
	End
End

Function Pad$( number,width )
	Local text$=number
	While text.Length<width
		text="0"+text
	Wend
	Return text
End

Function Load:Item( line$ )
	Local values:=New StringMap<String>
	For Local pair$=Eachin line.Split( ";" )
		Local parts$[]=pair.Split( "=" )
		values.Set parts[0].Trim().ToUpper(),parts[1].Trim()
	Next
	Local item:=New Item
	item.name=values.Get( "NAME" ).Replace( "old","worn" )
	item.count=Int( values.Get( "COUNT" ) )
	Local at$=values.Get( "AT" )
	item.x=Int( at[..at.Find( "," )] )
	item.y=Int( at[at.Find( "," )+1..] )
	item.weight=Float( values.Get( "WEIGHT" ) )
	Return item
End

Function Main()
	Local names$[]=["old sword","shield","healing potion","old map","rope","lantern"]
	Local items:=New List<Item>
	For Local i=1 To 500
		Local item:=New Item
		item.name=names[Rnd( 0,names.Length )]
		item.x=Rnd( 0,2000 )
		item.y=Rnd( 0,2000 )
		item.weight=Int( Rnd( 1,400 ) )/4.0
		items.AddLast item
	Next
	Local sum
	For Local round=1 To 400
		Local file$
		For Local item:=Eachin items
			item.count=Rnd( 0,300 )
			file+=item.Save()+"~n"
		Next
		For Local line$=Eachin file.Split( "~n" )
			If line="" Continue
			Local item:=Load( line )
			sum=(sum*31+item.name.Length+item.count+item.x-item.y+Int( item.weight*4 )) & $FFFFFF
		Next
	Next
	Print "sum "+sum
End
