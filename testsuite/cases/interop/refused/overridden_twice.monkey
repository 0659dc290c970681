Extern
Class Worker="java.lang.Thread"
	Method Run:Void()="run"
	Method Work:Void()="run"
End
Public
Class Job Extends Worker
	Method Run:Void();End
	Method Work:Void();End '! error: 'Run:Void()' and 'Work:Void()' both override the Java method java.lang.Thread.run
End
Function Main()
	New Job().Run
	New Job().Work
End
