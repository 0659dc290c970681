' Libraries ask what the target has. A module's own flag is set by importing it.
#If BRL_FILESTREAM_IMPLEMENTED
#Error "set before the import"
#End
Import brl.filestream

Function Main()
#If BRL_GAMETARGET_IMPLEMENTED And BRL_FILESTREAM_IMPLEMENTED And BRL_STREAM_IMPLEMENTED
	Print "all there"
#End
End
