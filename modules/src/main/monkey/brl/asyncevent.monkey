' Delivers the results of background work. Every On...Complete callback runs inside UpdateAsyncEvents.
Strict

' Something that has results to deliver.
Interface IAsyncEventSource

	' Delivers what is ready, without waiting.
	Method UpdateAsyncEvents:Void()
End

' Has the source called in every round. Adding it twice stops the program.
Function AddAsyncEventSource:Void( source:IAsyncEventSource )
	If sources.Contains( source ) Error( "The async event source has already been added" )
	sources.Push( source )
End

' Stops calling the source, if it was added.
Function RemoveAsyncEventSource:Void( source:IAsyncEventSource )
	Local index:=sources.Find( source )
	If index<0 Return
	sources.Remove( index )
	If index<upcoming upcoming-=1
End

' Calls each source once, in the order of adding. Mojo does this for you; other programs call it in a loop.
' A nested call does nothing.
Function UpdateAsyncEvents:Int()
	If updating Return 0
	updating=True
	upcoming=0
	Try
		While upcoming<sources.Length
			upcoming+=1
			sources.Get( upcoming-1 ).UpdateAsyncEvents()
		Wend
	Catch thrown:Throwable
		updating=False
		Throw thrown
	End
	updating=False
	Return 0
End

#If MONKEYC_DIALECT="cerberus"

' Whether any source is waiting to be called.
Function AsyncActive:Bool()
	Return Not sources.IsEmpty
End

#End

Private

Global sources:Stack<IAsyncEventSource> =New Stack<IAsyncEventSource>
Global upcoming:Int
Global updating:Bool
