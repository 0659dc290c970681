' Java would wait for a result that the override does not give.
Extern
Class Words="java.util.ArrayList"
	Method Add:Void( word:String )="add"
End
Public

Class Mine Extends Words
	Method Add:Void( word:String ) '! error: the Java method java.util.ArrayList.add returns boolean
	End
End

Function Main()
	New Mine().Add "a"
End
