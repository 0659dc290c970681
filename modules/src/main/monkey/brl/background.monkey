' Background work for the other brl modules. Nothing here is public.
Strict

Friend brl.databuffer
Friend brl.httprequest
Friend brl.socket
Friend brl.thread

Private

Import brl.asyncevent

' Work that runs on another thread, and then completes inside UpdateAsyncEvents.
Class Task Extends Job Implements IAsyncEventSource Abstract

	Method Complete:Void() Abstract

	' Starts on a thread of its own, and as an event source of its own.
	Method StartAlone:Void()
		StartOn( New Worker )
		AddAsyncEventSource( Self )
	End

	Method UpdateAsyncEvents:Void()
		If IsAtWork() Return
		RemoveAsyncEventSource( Self )
		Complete()
	End
End

' Tasks that run, and complete, in the order of adding.
Class TaskQueue

	Field worker:Worker=New Worker
	Field tasks:Deque<Task> =New Deque<Task>

	Method Add:Void( task:Task )
		tasks.PushLast( task )
		task.StartOn( worker )
	End

	' Tasks that the callbacks add wait for the next round, so that a busy queue cannot hold the program here.
	Method CompleteFinished:Void()
		Local turns:=tasks.Length
		While turns>0 And Not tasks.IsEmpty And Not tasks.First().IsAtWork()
			turns-=1
			tasks.PopFirst().Complete()
		Wend
	End
End

Extern Private

Class Worker="org.monkeyc.lib.brl.Worker"
	Function ForThread:Worker()="org.monkeyc.lib.brl.Worker.forThread"
End

Class Job Abstract="org.monkeyc.lib.brl.Job"
	Method Work:Void() Abstract="run"
	Method StartOn:Void( worker:Worker )="start"
	Method IsAtWork:Bool()="isRunning"
End
