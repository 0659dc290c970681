' There is no context before OnCreate.
Import opengl.gles20

Function Main()
	Print "started"
	glUseProgram 0 '! trap: cannot be used before OnCreate
End
