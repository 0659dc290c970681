' An abstract Java method has no code to call.
Extern
Class Task="java.util.TimerTask"
	Method Run:Void()="run"
End
Public

Class Mine Extends Task
	Method Run:Void()
		Super.Run() '! error: the Java method java.util.TimerTask.run is abstract
	End
End

Function Main()
	New Mine().Run
End
