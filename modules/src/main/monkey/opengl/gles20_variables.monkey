' The calls of OpenGL ES 2.0 that find, set and read the uniforms and attributes of programs.
Strict

Private
Import brl.databuffer
Import opengl.gles_scratch
Public

Extern

' Sets a uniform float.
Function glUniform1f:Void( location:Int,x:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform1f"

' Sets a uniform int, bool or sampler.
Function glUniform1i:Void( location:Int,x:Int )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform1i"

' Sets the constant value of a float attribute.
Function glVertexAttrib1f:Void( index:Int,x:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glVertexAttrib1f"

' Sets a uniform vec2.
Function glUniform2f:Void( location:Int,x:Float,y:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform2f"

' Sets a uniform ivec2.
Function glUniform2i:Void( location:Int,x:Int,y:Int )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform2i"

' Sets the constant value of a vec2 attribute.
Function glVertexAttrib2f:Void( index:Int,x:Float,y:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glVertexAttrib2f"

' Sets a uniform vec3.
Function glUniform3f:Void( location:Int,x:Float,y:Float,z:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform3f"

' Sets a uniform ivec3.
Function glUniform3i:Void( location:Int,x:Int,y:Int,z:Int )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform3i"

' Sets the constant value of a vec3 attribute.
Function glVertexAttrib3f:Void( index:Int,x:Float,y:Float,z:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glVertexAttrib3f"

' Sets a uniform vec4.
Function glUniform4f:Void( location:Int,x:Float,y:Float,z:Float,w:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform4f"

' Sets a uniform ivec4.
Function glUniform4i:Void( location:Int,x:Int,y:Int,z:Int,w:Int )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform4i"

' Sets the constant value of a vec4 attribute.
Function glVertexAttrib4f:Void( index:Int,x:Float,y:Float,z:Float,w:Float )="org.monkeyc.lib.platform.gl.VariableCalls.glVertexAttrib4f"

' Fixes the index of an attribute, from the next link on.
Function glBindAttribLocation:Void( program:Int,index:Int,name:String )="org.monkeyc.lib.platform.gl.VariableCalls.glBindAttribLocation"

' Makes an attribute constant.
Function glDisableVertexAttribArray:Void( index:Int )="org.monkeyc.lib.platform.gl.VariableCalls.glDisableVertexAttribArray"

' Makes an attribute come from its array.
Function glEnableVertexAttribArray:Void( index:Int )="org.monkeyc.lib.platform.gl.VariableCalls.glEnableVertexAttribArray"

' Describes an attribute, in the first element of each array that has one.
Function glGetActiveAttrib:Void( program:Int,index:Int,size:Int[],type:Int[],name:String[] )="org.monkeyc.lib.opengl.Programs.activeAttribute"

' Describes a uniform, in the first element of each array that has one.
Function glGetActiveUniform:Void( program:Int,index:Int,size:Int[],type:Int[],name:String[] )="org.monkeyc.lib.opengl.Programs.activeUniform"

' The index of an attribute, or -1.
Function glGetAttribLocation:Int( program:Int,name:String )="org.monkeyc.lib.platform.gl.VariableCalls.glGetAttribLocation"

' The location of a uniform, or -1.
Function glGetUniformLocation:Int( program:Int,name:String )="org.monkeyc.lib.platform.gl.VariableCalls.glGetUniformLocation"

' Takes an attribute from the current buffer object.
Function glVertexAttribPointer:Void( index:Int,size:Int,type:Int,normalized:Bool,stride:Int,offset:Int )="org.monkeyc.lib.platform.gl.VariableCalls.glVertexAttribPointer"

' Takes an attribute from data.
Function glVertexAttribPointer:Void( index:Int,size:Int,type:Int,normalized:Bool,stride:Int,data:DataBuffer,dataOffset:Int=0 )="org.monkeyc.lib.opengl.VertexData.attributePointer"

Extern Private

Function Uniform1fv:Void( location:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform1fv"
Function Uniform1iv:Void( location:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform1iv"
Function Uniform2fv:Void( location:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform2fv"
Function Uniform2iv:Void( location:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform2iv"
Function UniformMatrix2fv:Void( location:Int,transpose:Bool,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniformMatrix2fv"
Function Uniform3fv:Void( location:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform3fv"
Function Uniform3iv:Void( location:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform3iv"
Function UniformMatrix3fv:Void( location:Int,transpose:Bool,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniformMatrix3fv"
Function Uniform4fv:Void( location:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform4fv"
Function Uniform4iv:Void( location:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniform4iv"
Function UniformMatrix4fv:Void( location:Int,transpose:Bool,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glUniformMatrix4fv"
Function GetUniformfv:Void( program:Int,location:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glGetUniformfv"
Function GetUniformiv:Void( program:Int,location:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glGetUniformiv"
Function GetVertexAttribfv:Void( index:Int,pname:Int,values:FloatBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glGetVertexAttribfv"
Function GetVertexAttribiv:Void( index:Int,pname:Int,values:IntBuffer )="org.monkeyc.lib.platform.gl.VariableCalls.glGetVertexAttribiv"

Public

' Sets a uniform array of float.
Function glUniform1fv:Void( location:Int,count:Int,values:Float[] )
	Uniform1fv( location,Floats( values,0,count ) )
End

' Sets a uniform array of int, bool or sampler.
Function glUniform1iv:Void( location:Int,count:Int,values:Int[] )
	Uniform1iv( location,Ints( values,0,count ) )
End

' Sets the constant value of a float attribute.
Function glVertexAttrib1fv:Void( index:Int,values:Float[] )
	glVertexAttrib1f( index,values[0] )
End

' Sets a uniform array of vec2.
Function glUniform2fv:Void( location:Int,count:Int,values:Float[] )
	Uniform2fv( location,Floats( values,0,count*2 ) )
End

' Sets a uniform array of ivec2.
Function glUniform2iv:Void( location:Int,count:Int,values:Int[] )
	Uniform2iv( location,Ints( values,0,count*2 ) )
End

' Sets a uniform mat2, or an array of them.
Function glUniformMatrix2fv:Void( location:Int,count:Int,transpose:Bool,values:Float[] )
	UniformMatrix2fv( location,transpose,Floats( values,0,count*4 ) )
End

' Sets the constant value of a vec2 attribute.
Function glVertexAttrib2fv:Void( index:Int,values:Float[] )
	glVertexAttrib2f( index,values[0],values[1] )
End

' Sets a uniform array of vec3.
Function glUniform3fv:Void( location:Int,count:Int,values:Float[] )
	Uniform3fv( location,Floats( values,0,count*3 ) )
End

' Sets a uniform array of ivec3.
Function glUniform3iv:Void( location:Int,count:Int,values:Int[] )
	Uniform3iv( location,Ints( values,0,count*3 ) )
End

' Sets a uniform mat3, or an array of them.
Function glUniformMatrix3fv:Void( location:Int,count:Int,transpose:Bool,values:Float[] )
	UniformMatrix3fv( location,transpose,Floats( values,0,count*9 ) )
End

' Sets the constant value of a vec3 attribute.
Function glVertexAttrib3fv:Void( index:Int,values:Float[] )
	glVertexAttrib3f( index,values[0],values[1],values[2] )
End

' Sets a uniform array of vec4.
Function glUniform4fv:Void( location:Int,count:Int,values:Float[] )
	Uniform4fv( location,Floats( values,0,count*4 ) )
End

' Sets a uniform array of ivec4.
Function glUniform4iv:Void( location:Int,count:Int,values:Int[] )
	Uniform4iv( location,Ints( values,0,count*4 ) )
End

' Sets a uniform mat4, or an array of them.
Function glUniformMatrix4fv:Void( location:Int,count:Int,transpose:Bool,values:Float[] )
	UniformMatrix4fv( location,transpose,Floats( values,0,count*16 ) )
End

' Sets the constant value of a vec4 attribute.
Function glVertexAttrib4fv:Void( index:Int,values:Float[] )
	glVertexAttrib4f( index,values[0],values[1],values[2],values[3] )
End

' Reads a uniform.
Function glGetUniformfv:Void( program:Int,location:Int,values:Float[] )
	GetUniformfv( program,location,Floats( values,0 ) )
	Fetch( values,0 )
End

' Reads a uniform.
Function glGetUniformiv:Void( program:Int,location:Int,values:Int[] )
	GetUniformiv( program,location,Ints( values,0 ) )
	Fetch( values,0 )
End

' Reads a parameter of an attribute.
Function glGetVertexAttribfv:Void( index:Int,pname:Int,values:Float[] )
	GetVertexAttribfv( index,pname,Floats( values,0 ) )
	Fetch( values,0 )
End

' Reads a parameter of an attribute.
Function glGetVertexAttribiv:Void( index:Int,pname:Int,values:Int[] )
	GetVertexAttribiv( index,pname,Ints( values,0 ) )
	Fetch( values,0 )
End
