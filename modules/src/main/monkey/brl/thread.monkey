' Runs code on another thread. Nothing in Monkey's library is safe to share between threads.
Strict

#BRL_THREAD_IMPLEMENTED=True

Private
Import brl.background
Public

' A thread, which does not keep the program alive after Main.
Class Thread

	' What the thread does.
	Method Run__UNSAFE__:Void() Abstract

	' Starts the thread, unless it is running.
	Method Start:Void()
		If IsRunning() Return
		run=New ThreadRun( Self )
		run.StartOn( Worker.ForThread() )
	End

	' Whether it has started and not ended. Once this gives False, all that the thread wrote is visible.
	Method IsRunning:Bool()
		Return run<>Null And run.IsAtWork()
	End

	Private

	Field run:ThreadRun
End

Private

Class ThreadRun Extends Job

	Field owner:Thread

	Method New( owner:Thread )
		Self.owner=owner
	End

	Method Work:Void()
		owner.Run__UNSAFE__()
	End
End
