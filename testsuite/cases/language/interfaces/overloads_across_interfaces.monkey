' An interface may add overloads to those that it inherits. A cast to a class may be a statement.
Interface Reader
	Method Read()
End
Interface BulkReader Extends Reader
	Method Read( count )
End
Class Source Implements BulkReader
	Method Read()
		Return 1
	End
	Method Read( count )
		Return count
	End
End
Function Make:Object()
	Print "made"
End
Function Main()
	Local reader:BulkReader=New Source
	Print reader.Read()+" "+reader.Read( 5 )
	Source( Make() )
End
