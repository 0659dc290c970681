'The 2D game framework: a window, drawing, input and sound.

Import mojo.app
Import mojo.graphics
Import mojo.audio
Import mojo.input
Import mojo.asyncloaders
