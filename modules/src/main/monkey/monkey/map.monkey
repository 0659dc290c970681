' Sorted maps.
Strict

' A map that is sorted by Compare. Keys that compare as 0 are one key, and the first stored is kept.
' During EachIn, values may be replaced and the current key may be removed.
Class Map<K,V>

	' Decides the order of the keys: negative, zero or positive.
	Method Compare:Int( lhs:K,rhs:K ) Abstract

	' Removes every key.
	Method Clear:Int()
		' A map that is filled and cleared again and again need not grow its table each time.
		Local reusable:=buckets.Length>0 And count*8>=buckets.Length
		If reusable buckets=New Node<K,V>[buckets.Length] Else buckets=[]
		root=Null
		first=Null
		last=Null
		count=0
		Return 0
	End

	' The number of keys, in constant time.
	Method Count:Int()
		Return count
	End

	' Whether there are no keys.
	Method IsEmpty:Bool()
		Return count=0
	End

	' Whether the key is present.
	Method Contains:Bool( key:K )
		Return Locate( key )<>Null
	End

	' The key's value, or the default value of V if it is absent.
	Method Get:V( key:K )
		Local node:=Locate( key )
		If node Return node.value
		Local none:V
		Return none
	End

	' An older name for Get.
	Method ValueForKey:V( key:K )
		Return Get( key )
	End

	' Adds the key or replaces its value. Returns True if it was added.
	Method Set:Bool( key:K,value:V )
		Local before:=count
		Obtain( key ).value=value
		Return count>before
	End

	' Adds the key and returns True, unless it is present.
	Method Add:Bool( key:K,value:V )
		Local before:=count
		Local node:=Obtain( key )
		If count=before Return False
		node.value=value
		Return True
	End

	' Replaces the key's value and returns True, unless it is absent.
	Method Update:Bool( key:K,value:V )
		Local node:=Locate( key )
		If node node.value=value
		Return node<>Null
	End

	' An older name for Set.
	Method Insert:Bool( key:K,value:V )
		Return Set( key,value )
	End

	' Removes the key. Returns 1 if it was present, else 0.
	Method Remove:Int( key:K )
		If buckets.Length>0
			If Not RemoveFromTable( key ) Return 0
			If root RemoveFromTree( key )
		Else If root=Null Or Not RemoveFromTree( key )
			Return 0
		End
		count-=1
		Return 1
	End

	' Serves EachIn with the nodes, in order.
	Method ObjectEnumerator:NodeEnumerator<K,V>()
		Return New NodeEnumerator<K,V>( FirstNode() )
	End

	' A live view of the keys, for EachIn.
	Method Keys:MapKeys<K,V>()
		Return New MapKeys<K,V>( Self )
	End

	' A live view of the values, for EachIn.
	Method Values:MapValues<K,V>()
		Return New MapValues<K,V>( Self )
	End

	' The node of the lowest key, or Null.
	Method FirstNode:Node<K,V>()
		If root=Null And count>0 PlantTree()
		Return first
	End

	' The node of the highest key, or Null.
	Method LastNode:Node<K,V>()
		If root=Null And count>0 PlantTree()
		Return last
	End

	Private

	' The nodes have two indexes. A hash table finds Int and String keys that are in their natural order.
	' A B+ tree finds all other keys, and tells where a new node belongs in the sorted chain from first to last.
	' A map with a table has neither tree nor chain until it is first walked, and many never are.
	Field buckets:Node<K,V>[]
	Field root:Page<K,V>
	Field first:Node<K,V>
	Field last:Node<K,V>
	Field count:Int

	' The table has 2 to the power of this many buckets.
	Field bits:Int

	Const SMALLEST_TABLE_BITS:Int=3

	' Only keys that were chosen to collide fill a bucket so far. The tree then takes over, in logarithmic time.
	Const LONGEST_BUCKET:Int=48

	Method CanHash:Bool()
		Return False
	End

	Method Hash:Int( key:K )
		Return 0
	End

	Method IsSame:Bool( lhs:K,rhs:K )
		Return False
	End

	' Neighbouring hashes get neighbouring buckets, which suits the cache; the higher bits scatter whole blocks.
	Method Bucket:Int( key:K )
		Local hash:=Hash( key )
		Return (hash+(((hash Shr bits)*$9e3779b9) Shr (32-bits))) & (buckets.Length-1)
	End

	Method Locate:Node<K,V>( key:K )
		If buckets.Length=0 Return LocateInTree( key )
		Local node:=buckets[Bucket( key )]
		While node<>Null And Not IsSame( key,node.key )
			node=node.sibling
		Wend
		Return node
	End

	Method LocateInTree:Node<K,V>( key:K )
		If root Return root.Locate( Self,key )
		Return Null
	End

	' The key's node, which is added if need be.
	Method Obtain:Node<K,V>( key:K )
		If buckets.Length=0 Return ObtainWithoutTable( key )
		Local depth:=0
		Local node:=buckets[Bucket( key )]
		While node
			If IsSame( key,node.key ) Return node
			node=node.sibling
			depth+=1
		Wend
		If depth<LONGEST_BUCKET Return AddToTable( key )
		If root=Null PlantTree()
		buckets=[]
		Return ObtainWithoutTable( key )
	End

	Method ObtainWithoutTable:Node<K,V>( key:K )
		If count=0 And CanHash()
			Rehash( SMALLEST_TABLE_BITS )
			Return AddToTable( key )
		End
		Local fresh:=New Node<K,V>
		fresh.key=key
		Local node:=AddToTree( fresh )
		If node=fresh count+=1
		Return node
	End

	Method AddToTable:Node<K,V>( key:K )
		If count*4>=buckets.Length*3 Rehash( bits+1 )
		Local bucket:=Bucket( key )
		Local node:=New Node<K,V>
		node.key=key
		node.sibling=buckets[bucket]
		buckets[bucket]=node
		count+=1
		If root AddToTree( node )
		Return node
	End

	Method RemoveFromTable:Bool( key:K )
		Local bucket:=Bucket( key )
		Local previous:Node<K,V>
		Local node:=buckets[bucket]
		While node<>Null And Not IsSame( key,node.key )
			previous=node
			node=node.sibling
		Wend
		If node=Null Return False
		If previous previous.sibling=node.sibling Else buckets[bucket]=node.sibling
		Return True
	End

	Method Rehash:Void( newBits:Int )
		Local old:=buckets
		bits=newBits
		buckets=New Node<K,V>[1 Shl bits]
		For Local node:=Eachin old
			While node
				Local following:=node.sibling
				Local bucket:=Bucket( node.key )
				node.sibling=buckets[bucket]
				buckets[bucket]=node
				node=following
			Wend
		Next
	End

	Method PlantTree:Void()
		For Local node:=Eachin buckets
			While node
				AddToTree( node )
				node=node.sibling
			Wend
		Next
	End

	' Returns the node, or the one that has its key already.
	Method AddToTree:Node<K,V>( node:Node<K,V> )
		If root=Null
			root=New Page<K,V>( node )
			first=node
			last=node
			Return node
		End
		If root.IsFull() root=New Page<K,V>( root )
		Return root.Add( Self,node )
	End

	Method RemoveFromTree:Bool( key:K )
		Local node:=root.Remove( Self,key )
		If node=Null Return False
		root=root.Shrunk()
		' The node keeps its own links, for the sake of a loop that stands on it.
		Link( node.pred,node.succ )
		Return True
	End

	Method Link:Void( pred:Node<K,V>,succ:Node<K,V> )
		If pred pred.succ=succ Else first=succ
		If succ succ.pred=pred Else last=pred
	End
End

' One key of a map, with its value.
Class Node<K,V>

	' The key.
	Method Key:K() Property
		Return key
	End

	' The key's present value.
	Method Value:V() Property
		Return value
	End

	' The node of the next higher key, or Null.
	Method NextNode:Node<K,V>()
		Return succ
	End

	' The node of the next lower key, or Null.
	Method PrevNode:Node<K,V>()
		Return pred
	End

	Private

	Field key:K
	Field value:V
	Field succ:Node<K,V>
	Field pred:Node<K,V>

	' The next node in the same bucket.
	Field sibling:Node<K,V>
End

' Walks the nodes of a map, in the order of the keys.
Class NodeEnumerator<K,V>

	' Starts at a node, which may be Null.
	Method New( start:Node<K,V> )
		upcoming=start
	End

	' Whether a node is left.
	Method HasNext:Bool()
		Return upcoming<>Null
	End

	' The next node.
	Method NextObject:Node<K,V>()
		Local node:=upcoming
		upcoming=node.succ
		Return node
	End

	Private

	Field upcoming:Node<K,V>
End

' Walks the keys of a map, in the order of the keys.
Class KeyEnumerator<K,V>

	' Starts at a node, which may be Null.
	Method New( start:Node<K,V> )
		upcoming=start
	End

	' Whether a key is left.
	Method HasNext:Bool()
		Return upcoming<>Null
	End

	' The next key.
	Method NextObject:K()
		Local node:=upcoming
		upcoming=node.succ
		Return node.key
	End

	Private

	Field upcoming:Node<K,V>
End

' Walks the values of a map, in the order of the keys.
Class ValueEnumerator<K,V>

	' Starts at a node, which may be Null.
	Method New( start:Node<K,V> )
		upcoming=start
	End

	' Whether a value is left.
	Method HasNext:Bool()
		Return upcoming<>Null
	End

	' The next value.
	Method NextObject:V()
		Local node:=upcoming
		upcoming=node.succ
		Return node.value
	End

	Private

	Field upcoming:Node<K,V>
End

' A live view of a map's keys.
Class MapKeys<K,V>

	' A view of the map.
	Method New( map:Map<K,V> )
		source=map
	End

	' Serves EachIn.
	Method ObjectEnumerator:KeyEnumerator<K,V>()
		Return New KeyEnumerator<K,V>( source.FirstNode() )
	End

	Private

	Field source:Map<K,V>
End

' A live view of a map's values.
Class MapValues<K,V>

	' A view of the map.
	Method New( map:Map<K,V> )
		source=map
	End

	' Serves EachIn.
	Method ObjectEnumerator:ValueEnumerator<K,V>()
		Return New ValueEnumerator<K,V>( source.FirstNode() )
	End

	Private

	Field source:Map<K,V>
End

' A map with Int keys, in ascending order. Unless Compare is overridden, look-ups take constant time.
Class IntMap<V> Extends Map<Int,V>

	' Orders by value.
	Method Compare:Int( lhs:Int,rhs:Int )
		If lhs<rhs Return -1
		Return lhs>rhs
	End

	Private

	Method CanHash:Bool()
		Return Not IsOverridden( Compare )
	End

	Method Hash:Int( key:Int )
		Return key
	End

	Method IsSame:Bool( lhs:Int,rhs:Int )
		Return lhs=rhs
	End
End

' A map with Float keys, in ascending order.
Class FloatMap<V> Extends Map<Float,V>

	' Orders by value.
	Method Compare:Int( lhs:Float,rhs:Float )
		If lhs<rhs Return -1
		Return lhs>rhs
	End
End

' A map with String keys, in ascending order. Unless Compare is overridden, look-ups take constant time.
Class StringMap<V> Extends Map<String,V>

	' Orders by character codes.
	Method Compare:Int( lhs:String,rhs:String )
		Return lhs.Compare( rhs )
	End

	Private

	Method CanHash:Bool()
		Return Not IsOverridden( Compare )
	End

	Method Hash:Int( key:String )
		Return HashText( key )
	End

	Method IsSame:Bool( lhs:String,rhs:String )
		Return lhs=rhs
	End
End

Private

' A page of the B+ tree: a leaf holds nodes, and a branch holds pages. keys[i] is always the lowest key now under
' entry i, so a removed key, which the program may go on to change, is never compared again.
' Pages are split on the way down and dropped when empty; merging thin ones would not repay its cost.
Class Page<K,V>

	Const CAPACITY:Int=32

	' Most maps are small, so the first leaf starts small too.
	Const FIRST_CAPACITY:Int=4

	Field size:Int
	Field keys:K[]
	Field nodes:Node<K,V>[]
	Field children:Page<K,V>[]

	Method New( only:Node<K,V> )
		keys=New K[FIRST_CAPACITY]
		nodes=New Node<K,V>[FIRST_CAPACITY]
		keys[0]=only.key
		nodes[0]=only
		size=1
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

	' The key's index if it is here; otherwise the complement of the index at which it belongs.
	Method Search:Int( owner:Map<K,V>,key:K )
		Local low:=0
		Local high:=size
		While low<high
			Local middle:=(low+high) Shr 1
			Local order:=owner.Compare( key,keys[middle] )
			If order=0 Return middle
			If order>0 low=middle+1 Else high=middle
		Wend
		Return ~low
	End

	' The index of the child whose range has the key.
	Method Route:Int( owner:Map<K,V>,key:K )
		Local index:=Search( owner,key )
		If index>=0 Return index
		Return Max( ~index-1,0 )
	End

	Method Locate:Node<K,V>( owner:Map<K,V>,key:K )
		Local page:=Self
		While Not page.IsLeaf()
			page=page.children[page.Route( owner,key )]
		Wend
		Local index:=page.Search( owner,key )
		If index>=0 Return page.nodes[index]
		Return Null
	End

	' This page must not be full. Returns the node, or the one that has its key already.
	Method Add:Node<K,V>( owner:Map<K,V>,node:Node<K,V> )
		If IsLeaf() Return AddToLeaf( owner,node )
		Local index:=Route( owner,node.key )
		If children[index].IsFull()
			SplitChild( index )
			index=Route( owner,node.key )
		End
		Local added:=children[index].Add( owner,node )
		If added.pred=Null keys[0]=added.key
		Return added
	End

	Method AddToLeaf:Node<K,V>( owner:Map<K,V>,node:Node<K,V> )
		Local index:=Search( owner,node.key )
		If index>=0 Return nodes[index]
		index=~index
		Local pred:Node<K,V>
		Local succ:Node<K,V>
		If index>0
			pred=nodes[index-1]
			succ=pred.succ
		Else
			succ=nodes[0]
			pred=succ.pred
		End
		owner.Link( pred,node )
		owner.Link( node,succ )

		If size=keys.Length
			keys=keys.Resize( size*2 )
			nodes=nodes.Resize( size*2 )
		End
		Shift( index,index+1 )
		keys[index]=node.key
		nodes[index]=node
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
	Method Remove:Node<K,V>( owner:Map<K,V>,key:K )
		If IsLeaf()
			Local found:=Search( owner,key )
			If found<0 Return Null
			Local node:=nodes[found]
			Shift( found+1,found )
			Return node
		End
		Local index:=Route( owner,key )
		Local child:=children[index]
		Local removed:=child.Remove( owner,key )
		If child.size=0 Shift( index+1,index ) Else keys[index]=child.keys[0]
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
			Block<Node<K,V>>.Copy( nodes,source,nodes,target,moved )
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

Extern Private

Function HashText:Int( text:String )="org.monkeyc.lib.core.Hashes.of"
