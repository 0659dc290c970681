' Sorted maps.
Strict

Friend monkey.map_page
Friend monkey.map_tree
Friend cerberus.map_page
Friend cerberus.map_tree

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
		If IsOverridden( Compare ) tree=Null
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
		Local node:Node<K,V>
		If IsOverridden( Compare ) And Not CanHash()
			node=Locate( key )
			If node tree.Remove( node )
		Else If buckets.Length>0
			node=RemoveFromTable( key )
			If node<>Null And root<>Null RemoveFromTree( key )
		Else If root
			node=RemoveFromTree( key )
		Else
			node=LocateInOrder( key )
		End
		If node=Null Return 0
		' The node keeps its own links, for the sake of a loop that stands on it.
		If first Link( node.pred,node.succ )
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
		If first=Null And count>0 PutInOrder()
		Return first
	End

	' The node of the highest key, or Null.
	Method LastNode:Node<K,V>()
		If first=Null And count>0 PutInOrder()
		Return last
	End

	Private

	' The nodes form a sorted chain from first to last, with two indexes. A hash table finds Int and String keys that
	' are in their natural order. A B+ tree finds Float keys, and tells where in the chain a new node belongs.
	' A map with a table has no chain until it is first walked, which many never are, and no tree until a key is
	' added after that. A short chain has no tree either.
	Field buckets:Node<K,V>[]
	Field root:Page<K,V>
	Field first:Node<K,V>
	Field last:Node<K,V>
	Field count:Int

	' The only index where the program has a Compare of its own, which could tell the other two from Monkey X's.
	Field tree:RedBlackTree<K,V>

	' The table has 2 to the power of this many buckets.
	Field bits:Int

	Const SMALLEST_TABLE_BITS:Int=3

	' Up to this length, searching the chain is as quick as a tree, and saves making one.
	Const SHORT_CHAIN:Int=8

	' Only keys that were chosen to collide fill a bucket so far. The tree then takes over, in logarithmic time.
	Const LONGEST_BUCKET:Int=48

	Method CanHash:Bool()
		Return False
	End

	Method Hash:Int( key:K )
		Return 0
	End

	' Whether the node is that of the key, which has this hash.
	Method Holds:Bool( node:Node<K,V>,key:K,hash:Int )
		Return False
	End

	Method HashOf:Int( node:Node<K,V> )
		Return Hash( node.key )
	End

	Method KeepHash:Void( node:Node<K,V>,hash:Int )
	End

	Method SortKeys:Void( keys:K[] )
	End

	' Neighbouring hashes get neighbouring buckets, which suits the cache; the higher bits scatter whole blocks.
	Method Bucket:Int( hash:Int )
		Return (hash+(((hash Shr bits)*$9e3779b9) Shr (32-bits))) & (buckets.Length-1)
	End

	Method Locate:Node<K,V>( key:K )
		If IsOverridden( Compare ) And Not CanHash()
			If tree Return tree.Find( Self,key )
			Return Null
		End
		If buckets.Length=0 Return LocateInOrder( key )
		Local hash:=Hash( key )
		Local node:=buckets[Bucket( hash )]
		While node<>Null And Not Holds( node,key,hash )
			node=node.sibling
		Wend
		Return node
	End

	Method LocateInOrder:Node<K,V>( key:K )
		Local node:=Nearest( key )
		If node<>Null And Compare( key,node.key )=0 Return node
		Return Null
	End

	' The last node whose key is not above this one; failing that, the first node.
	Method Nearest:Node<K,V>( key:K )
		If root Return root.Nearest( Self,key )
		Local node:=last
		While node<>first And Compare( key,node.key )<0
			node=node.pred
		Wend
		Return node
	End

	' The key's node, which is added if need be.
	Method Obtain:Node<K,V>( key:K )
		If IsOverridden( Compare ) And Not CanHash()
			If tree=Null tree=New RedBlackTree<K,V>
			Return tree.Obtain( Self,key )
		End
		If buckets.Length=0 Return ObtainWithoutTable( key )
		Local depth:=0
		Local hash:=Hash( key )
		Local node:=buckets[Bucket( hash )]
		While node
			If Holds( node,key,hash ) Return node
			node=node.sibling
			depth+=1
		Wend
		If depth<LONGEST_BUCKET Return AddToTable( key )
		If first=Null PutInOrder()
		buckets=[]
		Return ObtainWithoutTable( key )
	End

	Method ObtainWithoutTable:Node<K,V>( key:K )
		If count=0 And CanHash()
			Rehash( SMALLEST_TABLE_BITS )
			Return AddToTable( key )
		End
		Return Place( key,Null )
	End

	Method AddToTable:Node<K,V>( key:K )
		If count*4>=buckets.Length*3 Rehash( bits+1 )
		Local hash:=Hash( key )
		Local bucket:=Bucket( hash )
		Local node:=New Node<K,V>
		node.key=key
		KeepHash( node,hash )
		node.sibling=buckets[bucket]
		buckets[bucket]=node
		If first Place( key,node ) Else count+=1
		Return node
	End

	Method RemoveFromTable:Node<K,V>( key:K )
		Local hash:=Hash( key )
		Local bucket:=Bucket( hash )
		Local previous:Node<K,V>
		Local node:=buckets[bucket]
		While node<>Null And Not Holds( node,key,hash )
			previous=node
			node=node.sibling
		Wend
		If node=Null Return Null
		If previous previous.sibling=node.sibling Else buckets[bucket]=node.sibling
		Return node
	End

	Method Rehash:Void( newBits:Int )
		Local old:=buckets
		bits=newBits
		buckets=New Node<K,V>[1 Shl bits]
		For Local node:=Eachin old
			While node
				Local following:=node.sibling
				Local bucket:=Bucket( HashOf( node ) )
				node.sibling=buckets[bucket]
				buckets[bucket]=node
				node=following
			Wend
		Next
	End

	Method PutInOrder:Void()
		Local keys:=New K[count]
		count=0
		For Local node:=Eachin buckets
			While node
				keys[count]=node.key
				count+=1
				node=node.sibling
			Wend
		Next
		SortKeys( keys )
		Local pred:Node<K,V>
		For Local key:=Eachin keys
			Local node:=Locate( key )
			Link( pred,node )
			pred=node
		Next
		last=pred
	End

	' Gives a long chain its tree, by linking each node in afresh.
	Method PlantTree:Void()
		Local node:=first
		first=Null
		last=Null
		count=0
		While node
			Local following:=node.succ
			Place( node.key,node )
			node=following
		Wend
	End

	' The key's node in the chain. If there is none, it links in and counts the given node, or for Null a new one.
	Method Place:Node<K,V>( key:K,node:Node<K,V> )
		If root=Null And count>SHORT_CHAIN PlantTree()
		If root=Null And count=SHORT_CHAIN root=New Page<K,V>( first )
		If root=Null Return PlaceBeside( Nearest( key ),key,node )
		If root.IsFull() root=New Page<K,V>( root )
		Return root.Place( Self,key,node )
	End

	' Place, once the key's Nearest is known.
	Method PlaceBeside:Node<K,V>( nearest:Node<K,V>,key:K,node:Node<K,V> )
		Local pred:=nearest
		Local succ:=first
		If nearest
			Local order:=Compare( key,nearest.key )
			If order=0 Return nearest
			If order<0 pred=nearest.pred
			If pred succ=pred.succ
		End
		If node=Null node=New Node<K,V>
		node.key=key
		Chain( pred,node,succ )
		Return node
	End

	Method Chain:Void( pred:Node<K,V>,node:Node<K,V>,succ:Node<K,V> )
		Link( pred,node )
		Link( node,succ )
		count+=1
	End

	Method RemoveFromTree:Node<K,V>( key:K )
		Local node:=root.Remove( Self,key )
		If root.size<2 root=root.Shrunk()
		Return node
	End

	Method Link:Void( pred:Node<K,V>,succ:Node<K,V> )
		If pred pred.succ=succ Else first=succ
		If succ succ.pred=pred Else last=pred
	End
End

' One key of a map, with its value.
Class Node<K,V>

	' The key under which this node's value is stored.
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

	' The hash of a String key, which spares fetching the key to pass over the node or to move it.
	Field hash:Int

	' Its place in a red-black tree.
	Field parent:Node<K,V>
	Field lower:Node<K,V>
	Field higher:Node<K,V>
	Field isRed:Bool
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

	' EachIn calls this to walk the map's keys in order.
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

	' EachIn calls this to walk the map's values, in the order of their keys.
	Method ObjectEnumerator:ValueEnumerator<K,V>()
		Return New ValueEnumerator<K,V>( source.FirstNode() )
	End

	Private

	Field source:Map<K,V>
End

' A map with Int keys, in ascending order. Unless Compare is overridden, look-ups take constant time.
' ```
' Local rooms:=New IntMap<String>
' rooms.Set 101,"library"
' If rooms.Contains( 101 ) Then Print rooms.Get( 101 )    '> library
' ```
Class IntMap<V> Extends Map<Int,V>

	' Puts the smaller key first.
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

	Method Holds:Bool( node:Node<Int,V>,key:Int,hash:Int )
		Return node.key=key
	End

	Method SortKeys:Void( keys:Int[] )
		SortInts( keys,keys.Length,True )
	End
End

' A map with Float keys, in ascending order.
Class FloatMap<V> Extends Map<Float,V>

	' Puts the smaller key first.
	Method Compare:Int( lhs:Float,rhs:Float )
		If lhs<rhs Return -1
		Return lhs>rhs
	End
End

' A map with String keys, in ascending order. Unless Compare is overridden, look-ups take constant time.
' ```
' Local prices:=New StringMap<Int>
' prices.Set "sword",30
' prices.Set "bow",20
' Print prices.Get( "sword" )     '> 30
' For Local item:=Eachin prices
'     Print item.Key+" costs "+item.Value
' Next
' '> bow costs 20
' '> sword costs 30
' ```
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

	Method Holds:Bool( node:Node<String,V>,key:String,hash:Int )
		Return node.hash=hash And key=node.key
	End

	Method HashOf:Int( node:Node<String,V> )
		Return node.hash
	End

	Method KeepHash:Void( node:Node<String,V>,hash:Int )
		node.hash=hash
	End

	Method SortKeys:Void( keys:String[] )
		SortStrings( keys,keys.Length,True )
	End
End

Extern Private

Function HashText:Int( text:String )="org.monkeyc.lib.core.Hashes.of"
