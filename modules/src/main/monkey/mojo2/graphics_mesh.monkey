' What a draw list has recorded: vertices, in runs that each take one call to draw.
Strict

Friend mojo2.graphics_canvas
Friend mojo2.graphics_drawlist
Friend mojo2.graphics_shapes

Private

Import mojo2.graphics_material
Import mojo2.graphics_program
Import mojo2.graphics_scene
Import mojo2.graphics_shader
Import mojo2.graphics_state
Import opengl.gles20

Class Run
	Field material:Material,blend:Int,primitive:Int,first:Int
End

Class Mesh
	Field vertices:=New Vertices

	Method IsEmpty:Bool()
		Return runCount=0
	End

	' Says how the next vertices are drawn: as points, lines, or for any more corners, triangles.
	Method Begin:Void( corners:Int,material:Material,blend:Int )
		Local primitive:=GL_TRIANGLES
		If corners=1 primitive=GL_POINTS
		If corners=2 primitive=GL_LINES
		If last And last.material=material And last.blend=blend And last.primitive=primitive Return
		If runCount=runs.Length runs=runs.Resize( runCount*2+8 )
		If Not runs[runCount] runs[runCount]=New Run
		last=runs[runCount]
		runCount+=1
		last.material=material
		last.blend=blend
		last.primitive=primitive
		last.first=vertices.Count()
	End

	Method Clear:Void()
		vertices.Clear()
		runCount=0
		last=Null
	End

	Method Compact:Void()
		vertices.Compact()
		runs=runs[..runCount]
	End

	' Draws to the current framebuffer.
	Method Draw:Void( scene:Scene )
		vertices.Bind()
		glEnable( GL_BLEND )
		glBlendEquation( GL_FUNC_ADD )
		Local program:Program,material:Material,blend:=-1
		For Local i:=0 Until runCount
			Local run:=runs[i],limit:=vertices.Count()
			If i+1<runCount limit=runs[i+1].first
			If run.material<>material
				material=run.material
				Local needed:=material.Shader.ProgramFor( scene.lightCount )
				If needed<>program needed.Use( scene )
				program=needed
				program.Apply( material )
			End
			If run.blend<>blend SetBlending( run.blend )
			blend=run.blend
			glDrawArrays( run.primitive,run.first,limit-run.first )
		Next
		glActiveTexture( GL_TEXTURE0 )
		Vertices.Unbind()
	End

	Private

	' Runs past the count are kept for reuse.
	Field runs:Run[],runCount:Int,last:Run
End

Function SetBlending:Void( blend:Int )
	Select blend
	Case BlendMode.Alpha
		glBlendFunc( GL_ONE,GL_ONE_MINUS_SRC_ALPHA )
	Case BlendMode.Additive
		glBlendFunc( GL_ONE,GL_ONE )
	Case BlendMode.Multiply
		glBlendFunc( GL_DST_COLOR,GL_ONE_MINUS_SRC_ALPHA )
	Case BlendMode.Multiply2
		glBlendFunc( GL_DST_COLOR,GL_ZERO )
#If MONKEYC_DIALECT="cerberus"
	Case BlendMode.Alpha2
		glBlendFuncSeparate( GL_ZERO,GL_ONE,GL_ONE,GL_ZERO )
	Case BlendMode.Opaque2
		glBlendFunc( GL_SRC_ALPHA,GL_ONE_MINUS_SRC_ALPHA )
	Case BlendMode.AlphaStamp
		glBlendFuncSeparate( GL_ZERO,GL_SRC_ALPHA,GL_ONE,GL_ZERO )
#End
	Default
		glBlendFunc( GL_ONE,GL_ZERO )
	End
End

Extern Private

Class Vertices="org.monkeyc.lib.mojo2.Vertices"
	Method Count:Int()="count"
	Method Add:Void( x:Float,y:Float,s:Float,t:Float,tangentX:Float,tangentY:Float,abgr:Int )="add"
	Method Triangulate:Void( corners:Int )="triangulate"
	Method Clear:Void()="clear"
	Method Compact:Void()="compact"
	Method Bind:Void()="bind"
	Function Unbind:Void()="org.monkeyc.lib.mojo2.Vertices.unbind"
End
