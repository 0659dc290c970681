' What a canvas tells every shader: its matrices, lights and fog.
Strict

Friend mojo2.graphics_canvas
Friend mojo2.graphics_mesh
Friend mojo2.graphics_program
Friend mojo2.graphics_shader

Private

Import mojo2.graphics_image
Import mojo2.graphics_texture
Import mojo2.math3d

' A shadow map has one channel for each.
Const MAX_LIGHTS:=4

Class Light
	Field type:Int
	Field color:=[1.0,1.0,1.0,1.0]
	Field position:=[0.0,0.0,-10.0]
	Field range:=10.0
End

Class Scene
	Field projection:=Mat4New(),view:=Mat4New(),model:=Mat4New()
	Field ambient:=[0.0,0.0,0.0,1.0],fog:=[0.0,0.0,0.0,0.0]
	Field lights:=[New Light,New Light,New Light,New Light]
	Field shadowMap:Image
	Field flip:Float

	' Prepare works these out. Only the lights that are on are counted.
	Field modelView:=Mat4New(),tint:=New Float[4]
	Field lightCount:Int
	Field lightPlaces:=New Float[4*MAX_LIGHTS],lightColors:=New Float[4*MAX_LIGHTS]

	' Gets ready to draw a list under a further matrix, and multiplied by a colour that is not yet premultiplied.
	Method Prepare:Void( placement:Float[],color:Float[] )
		Mat4Multiply( model,placement,modelView )
		Mat4Multiply( view,modelView,modelView )
		Vec4Init( color[0]*color[3],color[1]*color[3],color[2]*color[3],color[3],tint )
		lightCount=0
		For Local light:=Eachin lights
			If Not light.type Continue
			Vec4Init( light.position[0],light.position[1],light.position[2],1,vector )
			Mat4Transform( view,vector,vector )
			vector[3]=Max( light.range,.0001 )
			Vec4Copy( vector,lightPlaces,0,4*lightCount )
			Vec4Copy( light.color,lightColors,0,4*lightCount )
			lightCount+=1
		Next
	End

	Method ShadowTexture:Texture()
		If shadowMap Return shadowMap.Material.ColorTexture
		Return Null
	End

	Method LightAt:Light( index:Int )
		If index<0 Or index>=MAX_LIGHTS Error( "there is no light "+index+": a canvas has lights 0 to "+(MAX_LIGHTS-1) )
		Return lights[index]
	End

	Private

	Field vector:=New Float[4]
End
