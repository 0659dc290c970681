' A standard module is filtered and named as programs import it, however it is split inside.
#REFLECTION_FILTER="mojo2.graphics"
Import reflection
Import mojo2

Function Main()
	Print GetClass( "mojo2.graphics.Image" ).Name
	Print GetClass( "Canvas" ).SuperClass.Name
End
