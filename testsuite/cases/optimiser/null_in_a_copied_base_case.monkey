' Testing the base case before a call does not hide that its object is Null.
Class Tree
	Field left:Tree,right:Tree
	Method Leaves()
		If Not left Return 1
		Return left.Leaves()+right.Leaves() '! trap: null access: cannot call method 'Leaves'
	End
End
Function Main()
	Local tree:=New Tree
	Print tree.Leaves()
	tree.left=New Tree
	Print tree.Leaves()
End
