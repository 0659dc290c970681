' Super reaches the inherited method from a constructor, at each level of a hierarchy.
Class Base
	Method Show:Void( n )
		Print "base "+n
	End
	Method Size()
		Return 12
	End
End
Class Middle Extends Base
	Method New()
		Super.Show 1
		Super.Show 2
		Print Super.Size
	End
	Method Show:Void( n )
		Print "middle "+n
		Super.Show n
	End
	Method Size()
		Return 0
	End
End
Class Leaf Extends Middle
	Method New()
		Super.Show 3
	End
	Method Show:Void( n )
		Print "leaf "+n
	End
End
Function Main()
	New Leaf
End
