Extern
Class Worker="java.lang.Thread"
	Method New( name:String )
End
Public
Class Job Extends Worker
	Field title:="job"
	Method New()
		Super.New( Self.title ) '! error: the object does not exist until the Java constructor has run
	End
End
Function Main()
	New Job
End
