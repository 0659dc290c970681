' The second game framework: mojo's window, input and sound, with canvases, shaders and lights for drawing.
Strict

Import mojo2.graphics
Import mojo2.renderer
Import mojo.app
Import mojo.audio
Import mojo.input
