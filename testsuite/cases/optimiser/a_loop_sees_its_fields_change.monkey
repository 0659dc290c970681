' A loop's array and limit may be changed by a call, through an override or another name for the object.
Class Board
	Field cells:=[1,2,3],count=3,width#=3

	Method Touch( other:Board )
	End

	Method Sum( other:Board )
		Local sum
		For Local i=0 Until count
			sum=sum*10+cells[i]
			other.Touch Self
		Next
		For Local x#=0 Until width
			sum=sum*10+x
			other.width=2
		Next
		Return sum
	End
End

Class Meddler Extends Board
	Method Touch( other:Board )
		other.cells=[7,8]
		other.count=2
	End
End

Function Main()
	Local board:=New Board
	Print board.Sum( New Board )
	Print board.Sum( board )
	Print board.Sum( New Meddler )
End
