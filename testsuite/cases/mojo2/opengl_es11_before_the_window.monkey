' There is no context before OnCreate.
Import opengl.gles11

Function Main()
	Print "started"
	glLoadIdentity '! trap: cannot be used before OnCreate
End
