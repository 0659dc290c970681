' Canvases, draw lists, images, fonts, materials and shaders. Colours run from 0 to 1, and pixels are premultiplied.
Strict

#TEXT_FILES+="*.glsl"

#If MONKEYC_DIALECT="cerberus"
#COLOR_USE_NORMALISED_COMPONENTS=True
Import mojo.color
#End

' A public import passes on the module's own name. The prefix keeps these from clashing with a program's names.
Import mojo2.graphics_texture
Import mojo2.graphics_shader
Import mojo2.graphics_material
Import mojo2.graphics_image
Import mojo2.graphics_font
Import mojo2.graphics_state
Import mojo2.graphics_drawlist
Import mojo2.graphics_canvas

' Elsewhere this rehearses the loss of the OpenGL context. Here the context is never lost, so it has no effect.
Function CrashGraphics:Void()
End
