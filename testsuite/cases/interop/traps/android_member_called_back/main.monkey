' Only running the program shows that Java calls this method.
Import "job.android.java"

Extern
Function Start:Void()="Job.start"
Public

Function Main()
	Print "before"
	Start '! trap: Job.run needs Android
End
