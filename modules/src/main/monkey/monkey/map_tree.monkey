' The tree that indexes a Map whose Compare is the program's own. Nothing here is public.
Strict

Friend monkey.map
Friend cerberus.map

Private

' The textbook red-black tree. Its shape decides what Compare is asked, and so what a map does with a Compare that is
' not a true order, such as one that only tells equal from unequal. Monkey X's maps have the same shape.
Class RedBlackTree<K,V>

	Field top:map.Node<K,V>

	Method Find:map.Node<K,V>( owner:Map<K,V>,key:K )
		Local node:=top
		While node
			Local order:=owner.Compare( key,node.key )
			If order=0 Exit
			node=Child( node,order>0 )
		Wend
		Return node
	End

	' The key's node, which is added to the tree and the owner's chain if need be.
	Method Obtain:map.Node<K,V>( owner:Map<K,V>,key:K )
		Local parent:map.Node<K,V>
		Local side:=False
		Local node:=top
		While node
			Local order:=owner.Compare( key,node.key )
			If order=0 Return node
			parent=node
			side=order>0
			node=Child( node,side )
		Wend
		node=New map.Node<K,V>
		node.key=key
		node.isRed=True
		Attach( parent,side,node )
		If parent=Null
			owner.Chain( Null,node,Null )
		Else If side
			owner.Chain( parent,node,parent.succ )
		Else
			owner.Chain( parent.pred,node,parent )
		End
		SeparateReds( node )
		Return node
	End

	' A node with two children leaves its place to its predecessor. The chain is left to the owner.
	Method Remove:Void( node:map.Node<K,V> )
		Local leaving:=node
		If node.lower<>Null And node.higher<>Null leaving=node.pred
		Local parent:=leaving.parent
		Local side:=SideOf( leaving )
		Local wasRed:=leaving.isRed
		Attach( parent,side,Child( leaving,leaving.lower=Null ) )
		If leaving<>node
			Attach( node.parent,SideOf( node ),leaving )
			Attach( leaving,False,node.lower )
			Attach( leaving,True,node.higher )
			leaving.isRed=node.isRed
			If parent=node parent=leaving
		End
		If Not wasRed RestoreBlack( parent,side )
	End

	Method SeparateReds:Void( node:map.Node<K,V> )
		While IsRed( node.parent )
			Local parent:=node.parent
			Local elder:=parent.parent
			Local side:=SideOf( parent )
			Local uncle:=Child( elder,Not side )
			elder.isRed=True
			If Not IsRed( uncle )
				If SideOf( node )<>side parent=Raise( node )
				Raise( parent ).isRed=False
				Exit
			End
			parent.isRed=False
			uncle.isRed=False
			node=elder
		Wend
		top.isRed=False
	End

	' The paths down this side of the parent are one black node short.
	Method RestoreBlack:Void( parent:map.Node<K,V>,side:Bool )
		Local node:=top
		If parent node=Child( parent,side )
		While parent<>Null And Not IsRed( node )
			Local other:=Child( parent,Not side )
			If other.isRed
				Raise( other ).isRed=False
				parent.isRed=True
				other=Child( parent,Not side )
			End
			If IsRed( other.lower ) Or IsRed( other.higher )
				If Not IsRed( Child( other,Not side ) ) other=Raise( Child( other,side ) )
				Raise( other ).isRed=parent.isRed
				other.lower.isRed=False
				other.higher.isRed=False
				Return
			End
			other.isRed=True
			node=parent
			parent=node.parent
			side=SideOf( node )
		Wend
		If node node.isRed=False
	End

	' Rotates the node into its parent's place, and returns it.
	Method Raise:map.Node<K,V>( node:map.Node<K,V> )
		Local parent:=node.parent
		Local side:=SideOf( node )
		Attach( parent.parent,SideOf( parent ),node )
		Attach( parent,side,Child( node,Not side ) )
		Attach( node,Not side,parent )
		Return node
	End

	Method Attach:Void( parent:map.Node<K,V>,side:Bool,child:map.Node<K,V> )
		If child child.parent=parent
		If parent=Null
			top=child
		Else If side
			parent.higher=child
		Else
			parent.lower=child
		End
	End

	' A side is True for the higher keys.
	Function Child:map.Node<K,V>( node:map.Node<K,V>,side:Bool )
		If side Return node.higher
		Return node.lower
	End

	Function SideOf:Bool( node:map.Node<K,V> )
		Return node.parent<>Null And node.parent.higher=node
	End

	Function IsRed:Bool( node:map.Node<K,V> )
		Return node<>Null And node.isRed
	End
End
