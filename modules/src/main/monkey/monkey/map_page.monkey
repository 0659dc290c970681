' The tree that indexes a Map. Nothing here is public.
Strict

Friend monkey.map
Friend cerberus.map

Private

' A page of the B+ tree: a leaf holds nodes, and a branch holds pages. keys[i] is always the lowest key now under
' entry i, so a removed key, which the program may go on to change, is never compared again.
' Pages are split on the way down and dropped when empty; merging thin ones would not repay its cost.
Class Page<K,V>

	Const CAPACITY:Int=32

	Field size:Int
	Field keys:K[]
	Field nodes:map.Node<K,V>[]
	Field children:Page<K,V>[]

	Method New( chain:map.Node<K,V> )
		keys=New K[CAPACITY]
		nodes=New map.Node<K,V>[CAPACITY]
		While chain
			keys[size]=chain.key
			nodes[size]=chain
			size+=1
			chain=chain.succ
		Wend
	End

	Method New( only:Page<K,V> )
		keys=New K[CAPACITY]
		children=New Page<K,V>[CAPACITY]
		keys[0]=only.keys[0]
		children[0]=only
		size=1
	End

	Method IsLeaf:Bool()
		Return children.Length=0
	End

	Method IsFull:Bool()
		Return size=CAPACITY
	End

	' The index of the last key that is not above this one; failing that, 0.
	Method Search:Int( owner:Map<K,V>,key:K )
		Local low:=0
		Local length:=size
		While length>1
			Local half:=length Shr 1
			Local order:=owner.Compare( key,keys[low+half] )
			If order=0 Return low+half
			If order>0 low+=half
			length-=half
		Wend
		Return low
	End

	Method Nearest:map.Node<K,V>( owner:Map<K,V>,key:K )
		Local page:=Self
		Repeat
			Local index:=page.Search( owner,key )
			If page.IsLeaf() Return page.nodes[index]
			page=page.children[index]
		Forever
	End

	' Map.Place, within this page, which must not be full.
	Method Place:map.Node<K,V>( owner:Map<K,V>,key:K,node:map.Node<K,V> )
		Local index:=Search( owner,key )
		If IsLeaf()
			Local nearest:=nodes[index]
			node=owner.PlaceBeside( nearest,key,node )
			If node=nearest Return node
			If node.pred=nearest index+=1
			Shift( index,index+1 )
			keys[index]=key
			nodes[index]=node
			Return node
		End
		If children[index].IsFull()
			SplitChild( index )
			index=Search( owner,key )
		End
		node=children[index].Place( owner,key,node )
		If node.pred=Null keys[0]=node.key
		Return node
	End

	Method SplitChild:Void( index:Int )
		Const HALF:Int=CAPACITY/2
		Local lower:=children[index]
		Local upper:=New Page<K,V>
		upper.size=HALF
		upper.keys=lower.keys[HALF..].Resize( CAPACITY )
		If lower.IsLeaf()
			upper.nodes=lower.nodes[HALF..].Resize( CAPACITY )
		Else
			upper.children=lower.children[HALF..].Resize( CAPACITY )
		End
		lower.Truncate( HALF )
		Shift( index+1,index+2 )
		keys[index+1]=upper.keys[0]
		children[index+1]=upper
	End

	' Returns the key's node, or Null if there was none.
	Method Remove:map.Node<K,V>( owner:Map<K,V>,key:K )
		Local index:=Search( owner,key )
		If IsLeaf()
			If owner.Compare( key,keys[index] )<>0 Return Null
			Local node:=nodes[index]
			Shift( index+1,index )
			Return node
		End
		Local child:=children[index]
		Local removed:=child.Remove( owner,key )
		If child.size=0
			Shift( index+1,index )
		Else If removed
			keys[index]=child.keys[0]
		End
		Return removed
	End

	' What should be the root in place of this one, after a removal.
	Method Shrunk:Page<K,V>()
		If size=0 Return Null
		If size=1 And Not IsLeaf() Return children[0].Shrunk()
		Return Self
	End

	' Moves the entries from source on to target, one place up or down.
	Method Shift:Void( source:Int,target:Int )
		Local moved:=size-source
		Block<K>.Copy( keys,source,keys,target,moved )
		If IsLeaf()
			Block<map.Node<K,V>>.Copy( nodes,source,nodes,target,moved )
		Else
			Block<Page<K,V>>.Copy( children,source,children,target,moved )
		End
		Truncate( target+moved )
	End

	Method Truncate:Void( kept:Int )
		Local none:K
		For Local i:=kept Until size
			keys[i]=none
			If IsLeaf() nodes[i]=Null Else children[i]=Null
		Next
		size=kept
	End
End
