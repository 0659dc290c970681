'Every member of mojo2.graphics that needs no light.
'quarters.png is 16x16: red and green above, blue and white below. half_clear.png is red at half alpha.
Import mojo2
Import shapes
Import pictures
Import canvases
Import helpers
Import habits

Class Game Extends App
	Method OnRender()
		Outlines
		Primitives
		Blending
		Matrices
		Textures
		Images
		Fonts
		Materials
		Viewports
		Targets
		Lists
		Matrices4
		OwnNames
		'A page cannot count what it allocates.
#If Not JVM_WEB
		Garbage
#End
		GlHelpers
		EndApp
	End
End

Function Main()
	New Game
End
