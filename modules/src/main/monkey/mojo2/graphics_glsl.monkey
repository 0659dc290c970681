' The GLSL ES text that surrounds every mojo2 shader, and the text of the stock shaders.
Strict

Friend mojo2.graphics_program
Friend mojo2.graphics_shader

Private

' Uniforms with this prefix come from the canvas, and all others from the material.
Const CANVAS_PREFIX:="mojo2_"

Const INPUTS:="
varying vec2 b3d_Texcoord0;
varying vec4 b3d_Color;
varying vec4 b3d_ClipPosition;
varying vec3 b3d_ViewPosition;
varying vec3 b3d_ViewNormal;
varying vec3 b3d_ViewTangent;
"

' A texture keeps its top row first and the window its bottom row, so only the window is flipped. Shaders never see that.
Const VERTEX_SHADER:=INPUTS+"
attribute vec2 position;
attribute vec2 texcoord;
attribute vec2 tangent;
attribute vec4 color;

uniform mat4 mojo2_ModelView;
uniform mat4 mojo2_Projection;
uniform vec4 mojo2_Tint;
uniform float mojo2_Flip;

void main(){
	vec4 view=mojo2_ModelView*vec4( position,0.0,1.0 );
	b3d_Texcoord0=texcoord;
	b3d_Color=color*mojo2_Tint;
	b3d_ClipPosition=mojo2_Projection*view;
	b3d_ViewPosition=view.xyz;
	b3d_ViewNormal=-mojo2_ModelView[2].xyz;
	b3d_ViewTangent=(mojo2_ModelView*vec4( tangent,0.0,0.0 )).xyz;
	gl_Position=b3d_ClipPosition*vec4( 1.0,mojo2_Flip,1.0,1.0 );
	gl_PointSize=1.0;
}
"

Const OUTPUTS:="
vec4 b3d_FragColor=vec4( 0.0 );
vec4 b3d_Ambient=vec4( 0.0 );
vec4 b3d_Diffuse=vec4( 0.0 );
vec4 b3d_Specular=vec4( 0.0 );
vec3 b3d_Normal=vec3( 0.0,0.0,-1.0 );
float b3d_Roughness=1.0;
float b3d_Alpha=1.0;
"

Const DIRECT_MAIN:="
void main(){
	shader();
	gl_FragColor=b3d_FragColor;
}
"

' Lambert and Blinn-Phong, seen from far along negative z. A light fades evenly to nothing at its range, which is in w.
' Each channel of the shadow map says how much of one light arrives.
Const LIT_MAIN:="
uniform vec4 mojo2_Ambient;
uniform vec4 mojo2_Fog;
uniform vec4 mojo2_LightPlaces[4];
uniform vec4 mojo2_LightColors[4];
uniform sampler2D mojo2_ShadowMap;

void main(){
	shader();
	vec3 received=mojo2_Ambient.rgb;
	vec3 glints=vec3( 0.0 );
	if( mojo2_Lights>0 ){
		vec3 outward=normalize( b3d_ViewNormal );
		vec3 across=normalize( b3d_ViewTangent );
		vec3 normal=normalize( mat3( across,cross( across,outward ),-outward )*b3d_Normal );
		float sharpness=exp2( 12.0*(1.0-b3d_Roughness) );
		vec4 unshadowed=texture2D( mojo2_ShadowMap,b3d_ClipPosition.xy/b3d_ClipPosition.w*0.5+0.5 );
		for( int i=0;i<mojo2_Lights;i++ ){
			vec3 offset=mojo2_LightPlaces[i].xyz-b3d_ViewPosition;
			float away=max( length( offset ),0.0001 );
			float strength=max( 1.0-away/mojo2_LightPlaces[i].w,0.0 )*max( dot( normal,offset/away ),0.0 );
			vec3 light=mojo2_LightColors[i].rgb*strength*unshadowed[i];
			vec3 halfway=normalize( offset/away-vec3( 0.0,0.0,1.0001 ) );
			received+=light;
			glints+=light*pow( max( dot( normal,halfway ),0.0001 ),sharpness )*(sharpness+8.0)/8.0;
		}
	}
	vec3 lit=b3d_Ambient.rgb*mojo2_Ambient.a+b3d_Diffuse.rgb*received+b3d_Specular.rgb*glints;
	gl_FragColor=vec4( mix( lit,mojo2_Fog.rgb*b3d_Alpha,mojo2_Fog.a ),b3d_Alpha );
}
"

Const FAST_SHADER:="
uniform sampler2D ColorTexture;

void shader(){
	b3d_Ambient=b3d_Color*texture2D( ColorTexture,b3d_Texcoord0 );
	b3d_Alpha=b3d_Ambient.a;
}
"

Const PAINT:="
uniform sampler2D ColorTexture;
uniform vec4 AmbientColor;
uniform float Roughness;

void paint(){
	vec4 surface=b3d_Color*texture2D( ColorTexture,b3d_Texcoord0 );
	b3d_Ambient=surface*AmbientColor;
	b3d_Diffuse=surface-b3d_Ambient;
	b3d_Alpha=surface.a;
	b3d_Roughness=Roughness;
}
"

Const MATTE_SHADER:=PAINT+"
void shader(){
	paint();
}
"

' In a normal map green points up and blue at the viewer; here y points down and z away.
Const BUMP_SHADER:=PAINT+"
uniform sampler2D SpecularTexture;
uniform sampler2D NormalTexture;

void shader(){
	paint();
	b3d_Specular=b3d_Alpha*texture2D( SpecularTexture,b3d_Texcoord0 );
	b3d_Normal=(texture2D( NormalTexture,b3d_Texcoord0 ).rgb-0.5)*vec3( 2.0,-2.0,-2.0 );
}
"

Const SHADOW_SHADER:="
void shader(){
	b3d_FragColor=vec4( 0.0 );
}
"

Const LIGHT_MAP_SHADER:="
uniform sampler2D ColorTexture;

void shader(){
	b3d_FragColor=texture2D( ColorTexture,b3d_Texcoord0 ).rrrr;
}
"
