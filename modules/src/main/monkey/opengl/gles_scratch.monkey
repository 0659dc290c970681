' Carries arrays to the driver and back through memory that is reused. Each buffer is good until the next is asked for.
Strict

Friend opengl.gles_common
Friend opengl.gles11
Friend opengl.gles20
Friend opengl.gles20_variables

Extern Private

Class FloatBuffer="java.nio.FloatBuffer"
End

Class IntBuffer="java.nio.IntBuffer"
End

Function Floats:FloatBuffer( values:Float[],offset:Int )="org.monkeyc.lib.opengl.Scratch.floats"
Function Floats:FloatBuffer( values:Float[],offset:Int,count:Int )="org.monkeyc.lib.opengl.Scratch.floats"
Function Ints:IntBuffer( values:Int[],offset:Int )="org.monkeyc.lib.opengl.Scratch.ints"
Function Ints:IntBuffer( values:Int[],offset:Int,count:Int )="org.monkeyc.lib.opengl.Scratch.ints"
Function Fetch:Void( values:Float[],offset:Int )="org.monkeyc.lib.opengl.Scratch.fetch"
Function Fetch:Void( values:Int[],offset:Int )="org.monkeyc.lib.opengl.Scratch.fetch"
